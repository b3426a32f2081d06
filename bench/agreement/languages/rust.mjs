import { debian } from '../sources.mjs';
import { treeSitter, whole } from '../tree-sitter.mjs';

/** Among a macro's tokens the grammar knows only some keywords, and takes the rest for names. */
const KEYWORDS_IN_MACROS = new Set('_ dyn else extern in move ref macro_rules yield macro'.split(' '));

function namesOf(node) {
  const { text, startIndex, parent } = node;
  if (parent.type === 'lifetime' || parent.type === 'label') return [];
  if (parent.type.startsWith('token_') && (KEYWORDS_IN_MACROS.has(text) || node.previousSibling?.type === "'"))
    return [];
  const prefix = /^(\$|r#)/.exec(text)?.[0];
  if (text === '$crate' || text === '_') return [];
  return prefix ? [{ name: text.slice(prefix.length), at: startIndex + prefix.length }] : whole(node);
}

export default {
  extensions: ['rs'],
  sources: ['librust-syn-dev', 'librust-tokio-dev', 'librust-regex-dev', 'librust-serde-json-dev'].map(debian),
  target: 99,
  oracle: treeSitter(
    'rust',
    `identifier type_identifier field_identifier shorthand_field_identifier self primitive_type
    metavariable fragment_specifier`,
    namesOf,
  ),
};
