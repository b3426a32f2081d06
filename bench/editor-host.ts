// The half of the editor benchmark that runs in the extension host. It logs its readings for `editor.mjs`.
import { Session } from 'node:inspector/promises';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

/**
 * The longest unbroken stretch of samples with the extension's own code on the stack: in milliseconds, and in samples.
 * One is due each millisecond, so far fewer mean that the system had set the process aside.
 */
function longestHold({ nodes, samples, timeDeltas }, bundle) {
  const ours = new Set();
  for (const { id, callFrame, children = [] } of nodes) {
    if (ours.has(id) || callFrame.url.endsWith(bundle)) for (const each of [id, ...children]) ours.add(each);
  }
  const longest = { milliseconds: 0, samples: 0 };
  let current = { ...longest };
  samples.forEach((id, at) => {
    current = ours.has(id)
      ? { milliseconds: current.milliseconds + timeDeltas[at] / 1000, samples: current.samples + 1 }
      : { milliseconds: 0, samples: 0 };
    longest.milliseconds = Math.max(longest.milliseconds, current.milliseconds);
    longest.samples = Math.max(longest.samples, current.samples);
  });
  return longest;
}

export async function run() {
  const extension = vscode.extensions.getExtension('wordtally.wordtally');
  const file = vscode.Uri.joinPath(vscode.workspace.workspaceFolders.at(-1).uri, 'edited.c');
  const editor = await vscode.window.showTextDocument(file);
  // The editor's own start-up, which includes watching every folder, is not ours to time.
  await sleep(20_000);

  const start = performance.now();
  const api = await extension.activate();
  const activation = performance.now() - start;

  const profiler = new Session();
  profiler.connect();
  await profiler.post('Profiler.enable');
  await profiler.post('Profiler.start');
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const opened = Date.now();
  await vscode.commands.executeCommand('workbench.view.extension.wordtally');
  await api.count({ top: 1 });
  const indexed = Date.now();

  const saves = [];
  vscode.workspace.onDidSaveTextDocument(() => saves.push(Date.now()));
  const [{ term }] = (await api.count({ top: 1 })).terms;
  for (let round = 0; round < 9; round++) {
    await editor.edit((edit) => edit.insert(new vscode.Position(100, 0), `/* ${term} */\n`));
    await sleep(1500);
    await editor.document.save();
    await sleep(1000);
  }
  const hold = longestHold((await profiler.post('Profiler.stop')).profile, 'extension/dist/extension.js');
  console.log(
    `readings ${JSON.stringify({ activation, opened, indexed, saves, hold, delay: delays.percentile(99) / 1e6 })}`,
  );
}
