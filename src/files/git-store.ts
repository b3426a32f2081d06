import { join } from './paths';

/** The files in a repository's store that bear on what it ignores. */
export const EXCLUDE_FILE = 'info/exclude';
export const CONFIG_FILE = 'config';

/**
 * In a worktree or a submodule, `.git` is a file that says where the repository is kept.
 * `readText` gives no text for a file that cannot be read.
 */
export async function linkedStore(folder: string, readText: (file: string) => Promise<string>): Promise<string> {
  const resolve = (base: string, path: string): string => (/^([A-Za-z]:)?\//.test(path) ? path : join(base, path));
  const store = resolve(folder, (await readText(join(folder, '.git'))).replace(/^gitdir:/, '').trim());
  return resolve(store, (await readText(join(store, 'commondir'))).trim());
}
