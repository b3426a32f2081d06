// Lets every script run on a fresh clone: call `installDependencies` first, and import packages only after that.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '..');

export function installDependencies() {
  const stamp = path.join(root, 'node_modules', '.installed-lock');
  const lock = createHash('sha256')
    .update(fs.readFileSync(path.join(root, 'package-lock.json')))
    .digest('hex');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === lock) return;
  // `install` keeps a tree that is already right, where `ci` would delete it under a running editor.
  execSync('npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
  });
  fs.writeFileSync(stamp, lock);
}
