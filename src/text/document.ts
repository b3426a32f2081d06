import { AMPLE_BYTES } from '../ample';
import { onDemand } from '../on-demand';
import type { Language } from './code/language';
import { lex } from './code/lexer';
import { Tokens } from './code/tokens';
import { type Excerpt, through } from './excerpt';
import { ExcerptWriter } from './excerpt-writer';
import { type FileType, typeNamed } from './file-type';
import type { Cell } from './formats/notebook';
import type { ReaderName } from './formats/reader';
import { Spans } from './spans';

const formats = onDemand<typeof import('./formats/formats.bundle')>('formats');

/** Stretches of text that give words. No word reaches from one span into the next. */
export interface Passage extends Excerpt {
  spans: Spans;
}

export interface Code extends Excerpt {
  language: Language;
  tokens: Tokens;
}

interface Parts {
  prose: Passage[];
  code: Code[];
  cells: Cell[];
}

const ESCAPE = 0x1b;
const reusedTokens = new Tokens(AMPLE_BYTES >> 5);
const NO_PARTS: Parts = { prose: [], code: [], cells: [] };

/** A file's text as the lists see it, read when first asked for. It borrows buffers that the next document reuses. */
export class Document {
  private read?: Parts;

  constructor(
    readonly bytes: Buffer,
    readonly type: FileType,
  ) {}

  /** The id of the first language that it has code in, or else empty. */
  get codeLanguage(): string {
    if (this.type.language) return this.type.isCode ? this.type.id : '';
    return this.code.find(({ language }) => !language.data)?.language.id ?? '';
  }

  get prose(): Passage[] {
    return this.type.language ? [] : this.parts.prose;
  }

  get code(): Code[] {
    return this.type.language || this.type.format?.hasScripts ? this.parts.code : [];
  }

  /** A notebook's cells, in order. */
  get cells(): Cell[] {
    return this.type.format?.reader === 'notebook' ? this.parts.cells : [];
  }

  private get parts(): Parts {
    return (this.read ??= partsOf(this.bytes, this.type));
  }
}

function partsOf(bytes: Buffer, { language, format }: FileType): Parts {
  if (language) {
    reusedTokens.clear();
    lex(bytes, language, reusedTokens);
    return { prose: [], code: [{ bytes, origin: undefined, language, tokens: reusedTokens }], cells: [] };
  }
  if (!format)
    return {
      ...NO_PARTS,
      prose: [bytes.includes(ESCAPE) ? withoutColours(bytes) : { bytes, spans: Spans.of(0, bytes.length) }],
    };
  if (format.reader !== 'notebook') return readMarkup({ bytes }, format.reader);

  const cells = formats().notebookCells(bytes);
  return {
    prose: cells.flatMap((cell) => (cell.language === 'markdown' ? readMarkup(cell, 'markdown').prose : [])),
    code: cells.flatMap(readCodeCell),
    cells,
  };
}

/** A log saved from a terminal has colour codes in it, which no reader sees. */
function withoutColours(bytes: Buffer): Passage {
  const writer = new ExcerptWriter(bytes);
  let kept = 0;
  // eslint-disable-next-line no-control-regex
  for (const { 0: code, index } of writer.source.matchAll(/\x1b\[[\d;?]*[A-Za-z]/g)) {
    writer.keep(kept, index);
    kept = index + code.length;
  }
  writer.keep(kept, writer.source.length);
  return writer.finish();
}

function readMarkup({ bytes, origin }: Excerpt, reader: ReaderName): Parts {
  const writer = new ExcerptWriter(bytes);
  formats()[reader](writer.source, writer);
  const code = new Map<Language, Code>();
  for (const { start, end, language: name } of writer.scripts) {
    const language = typeNamed(name)?.language;
    if (!language) continue;
    if (!code.has(language)) code.set(language, { bytes, origin, language, tokens: new Tokens() });
    lex(bytes, language, code.get(language)!.tokens, start, end);
  }
  const prose = writer.finish();
  return { ...NO_PARTS, prose: [{ ...prose, origin: through(prose.origin, origin) }], code: [...code.values()] };
}

/** IPython's magics and shell escapes are not Python. A cell magic such as `%%bash` names the language of the rest. */
function readCodeCell({ bytes, origin, language: name }: Cell): Code[] {
  const text = bytes.toString('latin1');
  const isPython = typeNamed(name)?.id === 'python';
  const magic = isPython ? /^\s*%%(\w+)/.exec(text)?.[1] : undefined;
  const language = typeNamed(magic && !/^(time|timeit|capture|prun)$/.test(magic) ? magic : name)?.language;
  if (!language) return [];
  const code = isPython
    ? Buffer.from(
        text.replace(/^[ \t]*(%%?[a-z]|![^=]).*/gim, (line) => ' '.repeat(line.length)),
        'latin1',
      )
    : bytes;
  const tokens = new Tokens();
  lex(code, language, tokens);
  return [{ bytes: code, origin, language, tokens }];
}
