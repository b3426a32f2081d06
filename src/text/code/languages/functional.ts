import { commentReader } from '../comments';
import { beforeWord, opensCharacter } from '../context';
import { readDirective } from '../hooks/c';
import { clojureStringRole, isHead, readCharacter, readMarkedSymbol } from '../hooks/clojure';
import { HADDOCK, MARKDOWN } from '../hooks/doc-conventions';
import { docstring, documentedLines, withoutMarkup } from '../hooks/documentation';
import { followsDocAttribute, isNoAtom, isNoAtomOrKey, readCodePoint, readSigil } from '../hooks/elixir';
import { isInImport, opensDashComment, opensHaddock, readQuasiQuote } from '../hooks/haskell';
import { readNameMark } from '../hooks/marked-words';
import type { Language } from '../language';
import { CHARACTER, CODE, EDITOR_DIRECTIVES } from './common';

const DASH_COMMENT = { open: '--', when: opensDashComment };
const BRACE_COMMENT = { open: '{-', close: '-}', nests: true };

export const haskell: Language = {
  ...CODE,
  id: 'haskell',
  name: 'Haskell',
  extensions: ['hs', 'hsc', 'hs-boot'],
  interpreters: ['runghc', 'runhaskell'],
  comments: [DASH_COMMENT, BRACE_COMMENT],
  directives: ['#', ' HLINT '],
  strings: [{ open: '"""', multiline: true }, { open: '"' }, { ...CHARACTER, when: opensCharacter }],
  hooks: [
    documentedLines(DASH_COMMENT, opensHaddock, HADDOCK),
    { open: '{-', when: opensHaddock, read: withoutMarkup(commentReader(BRACE_COMMENT), HADDOCK) },
    { open: '#', read: readDirective },
    { open: '[', read: readQuasiQuote },
  ],
  nameParts: "'",
  numbersHaveMembers: true,
  keywords: `_ case class data default deriving do else forall foreign if import in infix infixl infixr instance let mdo
    module newtype of then type where`,
  contextual: [
    ['qualified as hiding', isInImport],
    ['family role', (scan) => ['type', 'data'].includes(scan.previousKeyword())],
    ['stock', (scan) => scan.previousKeyword() === 'deriving'],
    ['ccall capi', (scan) => scan.previousKeyword() === 'import'],
    ['export', beforeWord('ccall capi')],
  ],
  builtIns: `Prelude Data Control Bool True False Char String Int Integer Float Double IO Maybe Just Nothing Either Left
    Right Eq Ord Show Read Enum Num Functor Applicative Monad return pure fmap map show error otherwise not id fst snd`,
};

const ELIXIR_STRINGS = ['"""', "'''", '"', "'"].map((open) => ({
  open,
  multiline: true,
  interpolation: { open: '#{' },
}));

export const elixir: Language = {
  ...CODE,
  id: 'elixir',
  name: 'Elixir',
  extensions: ['ex', 'exs'],
  interpreters: ['elixir'],
  comments: [{ open: '#' }],
  directives: [...EDITOR_DIRECTIVES, ' credo:', ' coveralls-'],
  strings: ELIXIR_STRINGS,
  hooks: [
    ...ELIXIR_STRINGS.map((syntax) => docstring({ ...syntax, when: followsDocAttribute }, MARKDOWN)),
    { open: '~', read: withoutMarkup(readSigil, MARKDOWN) },
    { open: '!', read: readNameMark },
    { open: '?', read: readNameMark },
    { open: '?', read: readCodePoint },
  ],
  numbersHaveMembers: true,
  contextual: [
    ['do else', isNoAtom],
    [
      `_ true false nil when and or not in fn end catch rescue after alias case cond def defp defdelegate defexception
      defguard defguardp defimpl defmacro defmacrop defmodule defoverridable defprotocol defstruct for if import quote
      raise receive require try unless unquote unquote_splicing use with`,
      isNoAtomOrKey,
    ],
  ],
  builtIns: `__MODULE__ Kernel Enum Map List Keyword String IO doc moduledoc typedoc spec impl ok error inspect self
    is_atom is_binary is_integer is_list is_map is_nil`,
};

export const clojure: Language = {
  ...CODE,
  id: 'clojure',
  name: 'Clojure',
  extensions: ['clj', 'cljs', 'cljc', 'cljx'],
  interpreters: ['bb', 'clojure'],
  comments: [{ open: ';' }],
  directives: EDITOR_DIRECTIVES,
  strings: [
    { open: '"', multiline: true },
    { open: '#"', close: '"', multiline: true, role: 'none' },
  ],
  stringRole: clojureStringRole,
  hooks: [{ open: '\\', read: readCharacter }, ...[...'*+!-?<>=&$%'].map((open) => ({ open, read: readMarkedSymbol }))],
  nameParts: "*+!-?<>=&$%'#",
  numbersHaveMembers: true,
  keywords: '_ nil true false',
  contextual: [
    [
      `def defn defn- defmacro defmulti defmethod defonce defprotocol defrecord deftype ns fn let letfn loop recur do if
    if-not if-let when when-not when-let cond condp case for doseq dotimes binding and or quote var new set! throw try
    catch finally reify`,
      isHead,
    ],
  ],
  builtIns: `clojure core require import as refer keys else str map filter reduce apply first next rest seq cons conj assoc
    get count list vec into not nil? inc dec println this`,
};

export const edn: Language = {
  ...clojure,
  id: 'edn',
  name: 'EDN',
  extensions: ['edn'],
  interpreters: [],
  data: true,
  hooks: [{ open: '\\', read: readCharacter }],
};
