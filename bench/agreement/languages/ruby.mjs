import { debian } from '../sources.mjs';
import { treeSitter } from '../tree-sitter.mjs';

/** A name goes without its sigil, and a setter's without its `=`. Symbols of operators and the likes of `$1` are no names. */
function namesOf({ text, startIndex }) {
  const [, sigil, name] = /^([:@$]*)([\p{L}_][\p{L}\d_]*[?!]?)/u.exec(text) ?? [];
  return name && !/^__(FILE|LINE|ENCODING)__$/.test(name) ? [{ name, at: startIndex + sigil.length }] : [];
}

export default {
  extensions: ['rb'],
  sources: ['libruby3.1', 'ruby-activesupport', 'ruby-rack', 'ruby-sinatra'].map(debian),
  target: 99,
  oracle: treeSitter(
    'ruby',
    'identifier constant instance_variable class_variable global_variable simple_symbol hash_key_symbol',
    namesOf,
  ),
};
