import { debian } from '../sources.mjs';
import { treeSitter, whole } from '../tree-sitter.mjs';

/** The grammar takes these for functions or types, where PHP reserves them. */
const RESERVED = /^(array|callable|die|empty|eval|exit|false|isset|null|static|true)$/i;
const UNRESERVED_PLACE = /^(variable_name|method_declaration|argument|(nullsafe_)?member_|scoped_|class_constant)/;

function namesOf(node) {
  const { text, parent } = node;
  if (text.toLowerCase() === 'class' && parent.type === 'class_constant_access_expression') return [];
  const mayBeReserved = node.type !== 'name' || !UNRESERVED_PLACE.test(parent.type);
  return mayBeReserved && RESERVED.test(text) ? [] : whole(node);
}

export default {
  extensions: ['php'],
  sources: ['wordpress', 'composer', 'php-twig', 'php-symfony-console'].map(debian),
  target: 99,
  oracle: treeSitter('php', 'name primitive_type cast_type bottom_type relative_scope', namesOf),
};
