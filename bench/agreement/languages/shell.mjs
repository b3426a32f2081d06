import { debian } from '../sources.mjs';
import { treeSitter, whole } from '../tree-sitter.mjs';

const NAME = /^[A-Za-z_][\w:-]*$/;
const ARITHMETIC = /^(arithmetic_expansion|c_style_for_statement)$/;

/** The grammar calls most things words. Those that name a command, a function or a variable are names. */
function isName({ text, parent, startIndex }) {
  if (parent.type === 'command_name') return text !== 'time';
  if (parent.type === 'command')
    return parent.childForFieldName('name')?.text === 'read' && parent.startIndex < startIndex;
  let outer = parent;
  while (/^(binary|unary|postfix|ternary|parenthesized)_expression$/.test(outer.type)) outer = outer.parent;
  return parent.type === 'function_definition' || ARITHMETIC.test(outer.type) || outer.firstChild.type === '((';
}

function namesOf(node) {
  if (node.type.endsWith('_command')) return whole(node.firstChild);
  return NAME.test(node.text) && (node.type !== 'word' || isName(node)) ? whole(node) : [];
}

export default {
  extensions: ['sh', 'bash'],
  sources: ['bats', 'dracut-core', 'kworkflow'].map(debian),
  target: 99,
  oracle: treeSitter('bash', 'variable_name special_variable_name word declaration_command unset_command', namesOf),
};
