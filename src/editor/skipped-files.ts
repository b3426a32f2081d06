import * as vscode from 'vscode';
import type { Report } from '../engine/api';
import { baseName } from '../files/paths';
import { figure } from '../text/display';
import { forPicker } from './plain-text';
import { folderLabelOf, uriOf } from './uris';
import type { Target, Workbench } from './workbench';

const GUESSED = 'encoding guessed';
const WARNED = 'counted with a warning';
const GUESS = /^read as [^,]+$/;

/** The setting that puts a group of files right. None has a secret counted. */
const REMEDIES: Record<string, { label: string; setting: string } | undefined> = {
  generated: { label: 'Count generated files...', setting: 'wordtally.includeGenerated' },
  'too large': { label: 'Raise the size limit...', setting: 'wordtally.maxFileSize' },
  [GUESSED]: { label: 'Set the encoding...', setting: 'files.encoding' },
};

type Item = vscode.QuickPickItem & { open?(): Thenable<unknown> };

export async function showSkippedFiles(workbench: Workbench, target: Target): Promise<void> {
  const subject = { list: 'words', scope: workbench.scopeOf(target) } as const;
  const items = workbench.engine().then(async (engine) => {
    await engine.settled(subject);
    return itemsOf(await engine.report(subject.scope));
  });
  const picked = await vscode.window.showQuickPick(items, {
    title: 'Skipped Files and Warnings',
    placeHolder: 'Search by path or reason. Ignored and excluded files are not listed.',
    matchOnDescription: true,
  });
  await picked?.open?.();
}

function itemsOf({ skipped, warnings }: Report): Item[] {
  const file = (path: string, why: string): Item => {
    const folder = folderLabelOf(path);
    return {
      label: forPicker(baseName(path)),
      description: forPicker(folder ? `${why} · ${folder}` : why),
      open: () => vscode.commands.executeCommand('vscode.open', uriOf(path)),
    };
  };
  const reasons = [...new Set(skipped.map(({ reason }) => reason))].sort().reverse();
  const warned = (isGuess: boolean) =>
    warnings.filter(({ message }) => GUESS.test(message) === isGuess).map(({ path, message }) => file(path, message));
  const items = [
    ...group(GUESSED, warned(true)),
    ...group(WARNED, warned(false)),
    ...reasons.flatMap((reason) => {
      const files = skipped.filter((entry) => entry.reason === reason);
      return group(
        reason,
        files.map(({ path, detail }) => file(path, detail ? `${reason}: ${detail}` : reason)),
      );
    }),
  ];
  return items.length ? items : [{ label: '$(check) No files were skipped' }];
}

function group(name: string, files: Item[]): Item[] {
  if (files.length === 0) return [];
  const heading = { label: `${name} (${figure(files.length)})`, kind: vscode.QuickPickItemKind.Separator };
  const remedy = REMEDIES[name];
  if (!remedy) return [heading, ...files];
  const open = () => vscode.commands.executeCommand('workbench.action.openSettings', `@id:${remedy.setting}`);
  return [heading, { label: `$(gear) ${remedy.label}`, description: remedy.setting, open }, ...files];
}
