/** Finds the text files that should not be counted: secrets, and what a program wrote. */
import { Skipped } from './skip';

const SECRET_NAME = /^\.env|^id_(rsa|dsa|ecdsa|ed25519)(_sk)?$|\.(ppk|p12|pfx)$/;
const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY( BLOCK)?-----(\s|\\n)+[\w+/:, -]{20}/;

const GENERATED_NAMES: [RegExp, detail: string][] = [
  [
    /\.lock(b|file)?$|[.-]lock\.(json|ya?ml|hcl)$|^(npm-shrinkwrap\.json|go(\.work)?\.sum|package\.resolved|\.pnp\.c?js)$/,
    'a lock file',
  ],
  [/[.-]min\.([cm]?js|css)$/, 'minified'],
  [/\.([cm]?[jt]s|css)\.map$/, 'a source map'],
  [/\.svg$/, 'an SVG image'],
];

const HEAD_BYTES = 3000;
/** Comments and declarations at the top of a file, in any language. */
const HEADER = /^(?:\s+|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)|"""[^]*?(?:"""|$)|(?:\/\/|#|--|;|%|\.\. |<\?|<!).*)*/;
const MARKUP_HEADER = /^(?:\s+|<!--[^]*?(?:-->|$)|(?:\/\/|%|\.\. |<\?|<!).*)*/;
const SAYS_GENERATED =
  /@generated\b|<auto-?generated|generated\b[^]{0,300}\b(?:do not|don't|never) (?:\w+ )?(?:edit|modify)|(?:do not|don't) (?:edit|modify)[^]{0,300}generated/i;
const MINIFIABLE = new Set(['javascript', 'css']);

/** By name alone, so that such a file is never opened. The name is in lower case. */
export function screenName(name: string, includeGenerated: boolean): void {
  if (SECRET_NAME.test(name)) throw new Skipped('secret');
  if (includeGenerated) return;
  for (const [pattern, detail] of GENERATED_NAMES) if (pattern.test(name)) throw new Skipped('generated', detail);
}

export interface Kind {
  languageId: string;
  isCode: boolean;
  /** In a prose format, `#` and `--` start headings and rules, not comments. */
  isMarkup: boolean;
}

export function screenText(text: Buffer, { languageId, isCode, isMarkup }: Kind, includeGenerated: boolean): void {
  // Keys in code are test data, and give no words or names.
  if (isCode && includeGenerated) return;
  const head = text.toString('latin1', 0, HEAD_BYTES);
  if (!isCode && PRIVATE_KEY.test(head)) throw new Skipped('secret', 'a private key');
  if (includeGenerated) return;
  if (/generated/i.test(head) && SAYS_GENERATED.test((isMarkup ? MARKUP_HEADER : HEADER).exec(head)![0])) {
    throw new Skipped('generated', 'its header says so');
  }
  if (/^\{\s*"version"\s*:\s*3\s*,\s*"(file|sources|sourceRoot|mappings|names)"/.test(head))
    throw new Skipped('generated', 'a source map');
  if (MINIFIABLE.has(languageId) && isMinified(text.subarray(0, 1 << 16))) throw new Skipped('generated', 'minified');
}

/** Very long lines with hardly a space in them. */
function isMinified(sample: Buffer): boolean {
  const occursUnder = (byte: number, most: number): boolean => {
    let count = 0;
    for (let at = sample.indexOf(byte); at >= 0 && count < most; at = sample.indexOf(byte, at + 1)) count++;
    return count < most;
  };
  return (
    sample.length > 1000 &&
    occursUnder(10, sample.length / 250) &&
    occursUnder(13, sample.length / 250) &&
    occursUnder(32, sample.length / 12)
  );
}
