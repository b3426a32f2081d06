import { compileGlob } from '../files/exclusions';
import { baseName } from '../files/paths';
import type { Language } from './code/language';
import { LANGUAGES } from './code/languages';
import { type Format, FORMATS } from './formats/table';

/** How a file is read. With neither a language nor a format it is plain prose. */
export interface FileType {
  /** VS Code's language id. */
  id: string;
  name: string;
  language?: Language;
  format?: Format;
  /** Its language gives names, as a data file's does not. */
  isCode: boolean;
}

/** All types have one shape, so that code which meets them for each file is not compiled again and again. */
function typeOf({ id, name }: Pick<FileType, 'id' | 'name'>, language?: Language, format?: Format): FileType {
  return { id, name, language, format, isCode: language?.data === false };
}

export const PLAIN = typeOf({ id: 'plaintext', name: 'Plain text' });
const byId = new Map([[PLAIN.id, PLAIN]]);
const byName = new Map<string, FileType>();
const byExtension = new Map<string, FileType>();
const byInterpreter = new Map<string, FileType>();

function register(type: FileType, extensions: readonly string[]): void {
  byId.set(type.id, type);
  for (const extension of extensions) byExtension.set(extension, type);
  for (const name of type.language?.fileNames ?? []) byName.set(name, type);
  for (const interpreter of type.language?.interpreters ?? []) byInterpreter.set(interpreter, type);
}
for (const format of FORMATS) register(typeOf(format, undefined, format), format.extensions);
for (const language of LANGUAGES) register(typeOf(language, language), language.extensions);

/** Names that take any suffix, as in `Dockerfile.dev`. */
const SUFFIXED = /^(makefile|kconfig|dockerfile)\./;

/** What a file says of itself, and what the editor says of it. */
export interface Clues {
  associations?: Record<string, string>;
  /** The file's first bytes, for a shebang. */
  head?: Buffer;
  languageId?: string;
}

/** The first clue that names a known type decides: an association, the name, a shebang, the editor's language. */
export function fileTypeOf(path: string, { associations, head, languageId = '' }: Clues = {}): FileType {
  const name = baseName(path).toLowerCase();
  const dot = name.lastIndexOf('.');
  return (
    (associations && associatedType(path, associations)) ??
    byName.get(name) ??
    (dot < 0 ? undefined : byExtension.get(name.slice(dot + 1))) ??
    byName.get(SUFFIXED.exec(name)?.[1] ?? '') ??
    (head && shebangType(head)) ??
    byId.get(languageId) ??
    PLAIN
  );
}

/** By VS Code's id, a file extension, or the name of an interpreter. */
export function typeNamed(name: string): FileType | undefined {
  const key = name.toLowerCase();
  return (
    byId.get(key) ??
    byExtension.get(key) ??
    byInterpreter.get(key) ??
    [...byId.values()].find((type) => type.name.toLowerCase() === key)
  );
}

const patterns = new Map<string, RegExp | undefined>();

function patternFor(glob: string): RegExp | undefined {
  if (!patterns.has(glob)) {
    try {
      patterns.set(glob, compileGlob(glob, true));
    } catch {
      // VS Code passes over an association that it cannot read, too.
      patterns.set(glob, undefined);
    }
  }
  return patterns.get(glob);
}

/** As in VS Code, a glob with a slash is for the whole path, and the longest that matches wins. */
function associatedType(path: string, associations: Record<string, string>): FileType | undefined {
  let best = '';
  for (const glob in associations) {
    if (
      glob.length > best.length &&
      patternFor(glob)?.test(glob.includes('/') ? path.replace(/^\//, '') : baseName(path))
    )
      best = glob;
  }
  return best ? byId.get(associations[best]) : undefined;
}

function shebangType(head: Buffer): FileType | undefined {
  const program = /^(?:\xef\xbb\xbf)?#! *(?:\S*\/)?(?:env +(?:(?:-\S+|\w+=\S*) +)*)?([\w.+-]+)/
    .exec(head.toString('latin1', 0, 200))?.[1]
    .toLowerCase();
  return program ? (byInterpreter.get(program) ?? byInterpreter.get(program.replace(/[\d.]+$/, ''))) : undefined;
}
