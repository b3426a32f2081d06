import { beforeWord, pathsAfter } from '../context';
import { MARKDOWN, ROXYGEN } from '../hooks/doc-conventions';
import { docstring, documentedLines } from '../hooks/documentation';
import { isNoSymbol, isNoTranspose, opensDocstring, readCoefficient } from '../hooks/julia';
import { flagsEnd, quotedName, readNameMark } from '../hooks/marked-words';
import { readDot, readOperator, readRawText } from '../hooks/r';
import type { Hook, Language, StringSyntax } from '../language';
import { CHARACTER, CODE, EDITOR_DIRECTIVES } from './common';

export const r: Language = {
  ...CODE,
  id: 'r',
  name: 'R',
  extensions: ['r'],
  fileNames: ['.rprofile'],
  interpreters: ['rscript'],
  comments: [{ open: '#' }],
  directives: [...EDITOR_DIRECTIVES, ' nolint', ' nocov', ' styler:'],
  strings: [
    { open: '"', multiline: true },
    { open: "'", multiline: true },
  ],
  stringRole: pathsAfter('library', 'require', 'requireNamespace', 'source'),
  hooks: [
    documentedLines({ open: "#'" }, () => true, ROXYGEN),
    quotedName('`'),
    { open: '.', read: readDot },
    { open: '%', read: readOperator },
    { open: '"', prefixes: 'r R', read: readRawText },
    { open: "'", prefixes: 'r R', read: readRawText },
  ],
  nameParts: '.',
  keywords: `if else repeat while function for in next break TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_
    NA_complex_`,
  builtIns: `c list length names return stop warning paste paste0 cat print library require is.null is.na lapply sapply
    vapply seq_along seq_len rep nrow ncol any all sum min max invisible inherits T F`,
};

const JULIA_TEMPLATE = { multiline: true, interpolation: { open: '$(' }, variable: '$' };

/** A name right before the quote is a macro, which takes the text as it stands. */
const juliaStrings = (open: string): StringSyntax[] => [
  { open, multiline: true, prefixes: 'r', role: 'none', suffixEnd: flagsEnd },
  { open, multiline: true, prefixes: '- raw b s v', when: (scan, at) => scan.inName(at - 1) && scan.keywordEnd !== at },
  { open, ...JULIA_TEMPLATE },
];

const juliaDocstrings = (open: string): Hook[] => [
  docstring(
    { open, multiline: true, prefixes: 'raw', when: (scan, at) => scan.has('@doc raw', at - '@doc raw'.length) },
    MARKDOWN,
  ),
  docstring({ open, ...JULIA_TEMPLATE, when: opensDocstring }, MARKDOWN),
];

export const julia: Language = {
  ...CODE,
  id: 'julia',
  name: 'Julia',
  extensions: ['jl'],
  interpreters: ['julia'],
  comments: [{ open: '#' }, { open: '#=', close: '=#', nests: true }],
  directives: [...EDITOR_DIRECTIVES, '! format:'],
  strings: [
    ...juliaStrings('"""'),
    ...juliaStrings('"'),
    { open: '```', ...JULIA_TEMPLATE },
    { open: '`', ...JULIA_TEMPLATE },
    { ...CHARACTER, when: isNoTranspose },
  ],
  stringRole: pathsAfter('include'),
  hooks: [
    ...juliaDocstrings('"""'),
    ...juliaDocstrings('"'),
    { open: '!', read: readNameMark },
    ...[...'0123456789'].map((open) => ({ open, read: readCoefficient })),
  ],
  contextual: [
    [
      `baremodule begin break catch const continue do else elseif end export false finally for function global if import
      in isa let local macro module quote return struct true try using where while`,
      isNoSymbol,
    ],
    ['abstract primitive mutable', beforeWord('type struct')],
    ['type', (scan) => ['abstract', 'primitive'].includes(scan.previousKeyword())],
  ],
  builtIns: `Base Core Any Nothing nothing missing Bool Int Int32 Int64 UInt UInt8 Float32 Float64 String Symbol Char Tuple
    Union Type Vector Matrix Array Dict length size typeof eltype error throw print println include new`,
};
