import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { debian } from '../sources.mjs';

export default {
  extensions: ['py'],
  sources: ['libpython3.11-stdlib', 'python3-django', 'python3-sphinx', 'python3-rich'].map(debian),
  target: 99.9,
  oracle(files) {
    const script = path.join(import.meta.dirname, '../python-names.py');
    const names = JSON.parse(execFileSync('python3', [script, ...files], { maxBuffer: Infinity }));
    return (_text, file) => names[file] ?? undefined;
  },
};
