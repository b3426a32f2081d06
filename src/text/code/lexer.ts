import { DOT, FIRST_NON_ASCII, LEFT_SQUARE, SPACE } from './bytes';
import { dropDocMarkup } from './doc-markup';
import { grammarOf, Kind } from './grammar';
import { NO_MATCH, type Language } from './language';
import { dropLicenceHeader } from './licence';
import { nameEnd, readNonAscii } from './names';
import { numberEnd } from './numbers';
import { alphanumericEnd, spaceEnd } from './runs';
import { Scan } from './scan';
import type { Tokens } from './tokens';
import type { WordTable } from './word-table';

/**
 * Appends the names, keywords, comments and strings of the UTF-8 code from `start` to `end` to `tokens`.
 * It takes linear time and never throws, whatever the bytes are.
 */
export function lex(bytes: Uint8Array, language: Language, tokens: Tokens, start = 0, end = bytes.length): void {
  const firstComment = tokens.comments.length;
  const firstName = tokens.names.length;
  const scan = new Scan(bytes, start, end, grammarOf(language), tokens);
  // Rust's `#![attribute]` is no shebang.
  const hasShebang = scan.has('#!', start) && scan.byte(start + 2) !== LEFT_SQUARE;
  const from = hasShebang ? scan.lineEnd(start) : start;
  readCode(scan, language.begin?.(scan, from) ?? from);
  tokens.trimCommentsLater(() => {
    dropLicenceHeader(scan, firstComment, firstName);
    dropDocMarkup(scan, firstComment);
  });
}

function readCode(scan: Scan, at: number): void {
  const { bytes, end, grammar } = scan;
  while ((at = readPlainCode(scan, at)) < end) {
    const kind: Kind = grammar.kinds[bytes[at]];
    if (at >= scan.pauseAt) at = endPause(scan, at);
    else if (kind === Kind.Rule) at = applyRules(scan, at);
    else if (kind === Kind.Name) at = readWord(scan, at);
    else if (kind === Kind.Number) at = scan.endLiteral(numberEnd(scan, at));
    else at = readNonAscii(scan, at);
  }
}

function endPause(scan: Scan, at: number): number {
  scan.pauseAt = scan.end;
  return scan.afterPause?.(scan, at) ?? at;
}

/**
 * The hot loop, one for all languages: space, punctuation, ASCII names, plain keywords and whole numbers.
 * It stops before any other token. With no rare paths in it, it compiles early and stays compiled.
 * `| 0` tells the compiler that offsets are integers.
 */
function readPlainCode(scan: Scan, at: number): number {
  const { bytes, view, grammar, tokens } = scan;
  const { kinds, nameParts, keywords, keywordTests, digitSeparator } = grammar;
  const { names } = tokens;
  const end = scan.pauseAt | 0;
  let previousEnd = scan.previousEnd | 0;

  for (at |= 0; at < end;) {
    const kind: Kind = kinds[bytes[at]];
    if (kind === Kind.Space) {
      if (++at < end && bytes[at] <= SPACE) at = spaceEnd(view, at + 1, end);
      continue;
    }
    if (kind === Kind.Punctuation) {
      previousEnd = ++at;
      continue;
    }
    if (kind !== Kind.Name && kind !== Kind.Number) break;

    const to = alphanumericEnd(view, at + 1, end);
    const next = to < end ? bytes[to] : 0;
    if (kind === Kind.Number) {
      if (next === DOT || next === digitSeparator) break;
    } else {
      if (next >= FIRST_NON_ASCII || nameParts[next] === 1) break;
      const keyword = keywords.find(bytes, at, to);
      if (keyword < 0) names.push(at, to);
      else if (keywordTests[keyword] === undefined) addKeyword(scan, keyword, at, to);
      else break;
    }
    previousEnd = at = to;
  }
  scan.previousEnd = previousEnd;
  return at;
}

/** Reads a word that goes on outside ASCII, or that may be a keyword here and a name elsewhere. */
function readWord(scan: Scan, from: number): number {
  const to = nameEnd(scan, from + 1);
  const keyword = scan.grammar.keywords.find(scan.bytes, from, to);
  if (keyword >= 0 && (scan.grammar.keywordTests[keyword]?.(scan, from, to) ?? true))
    addKeyword(scan, keyword, from, to);
  else scan.tokens.names.push(from, to);
  return scan.endToken(to);
}

function addKeyword(scan: Scan, keyword: number, from: number, to: number): void {
  scan.tokens.keywords.push(from, to);
  scan.keyword = scan.grammar.keywords.words[keyword];
  scan.keywordEnd = to;
}

function applyRules(scan: Scan, at: number): number {
  const { names } = scan.tokens;
  const rules = scan.grammar.rules[scan.bytes[at]];
  for (let index = 0; index < rules.length; index++) {
    const { open, prefixes, needsPrefix, when, read } = rules[index];
    if (open.length > 1 && !scan.has(open, at)) continue;
    const from = prefixes === undefined ? at : prefixStart(scan, at, prefixes);
    if ((needsPrefix && from === at) || (when !== undefined && !when(scan, at))) continue;

    // A prefix was read as a name and is taken back here, which spares the hot loop a test on every name.
    if (from < at) names.length--;
    scan.tokenStart = from;
    const next = read(scan, at);
    if (next !== NO_MATCH) return next;
    if (from < at) names.length++;
  }
  return scan.endToken(at + 1);
}

/** Where the name that ends at `at` starts if it is one of `prefixes`, or else `at`. */
function prefixStart(scan: Scan, at: number, prefixes: WordTable): number {
  const { names } = scan.tokens;
  const last = names.length - 1;
  if (last < 0 || at === scan.start || names.end(last) !== at) return at;
  return prefixes.find(scan.bytes, names.start(last), at) < 0 ? at : names.start(last);
}
