// Times the engine on a large tree, as the editor uses it. `engine.mjs` bundles this and runs it with --expose-gc.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { editorEngine, milliseconds, TOP, WORKSPACE } from './editor-engine';
import { atMost, figure, heading, median } from './report.mjs';

const [tree, scratch] = process.argv.slice(2);
const identifiers = { list: 'identifiers', scope: WORKSPACE };
const edited = `${scratch}/edited.c`;
const original = fs.readFileSync(`${tree}/kernel/exit.c`, 'utf8');
let engine;

function megabytes() {
  globalThis.gc();
  return process.memoryUsage.rss() / 1e6;
}

let saves = 0;

/** Each save brings ten terms never seen before, and takes the last ten away. */
function save(text = original, query = identifiers) {
  saves++;
  fs.writeFileSync(
    edited,
    `${text}\n${Array.from({ length: 10 }, (_, n) => `int fresh_${saves}_${n}; // novel${saves}x${n}\n`).join('')}`,
  );
  return milliseconds(async () => {
    void engine.saved(edited);
    await engine.page(query, TOP);
  });
}

/** The median of five, each after a save, so that no answer is remembered from the last. */
async function cold(work) {
  const times = [];
  for (let round = 0; round < 5; round++) {
    await save();
    times.push(await milliseconds(() => work(round)));
  }
  return median(times);
}

async function firstIndex() {
  heading('The first index');
  const start = performance.now();
  while ((await engine.page(identifiers, TOP)).rows.length === 0) await sleep(10);
  atMost('first rows', performance.now() - start, 1000, 'ms');
  const waits = [];
  while ((await engine.page(identifiers, TOP)).state === 'counting') {
    waits.push(await save());
    await sleep(500);
  }
  const { files, distinct } = await engine.page(identifiers, TOP);
  figure(
    `three lists of ${files} files, ${distinct} identifiers`,
    `${((performance.now() - start) / 1000).toFixed(1)} s`,
  );
  atMost('a save and the top 100 meanwhile, median', median(waits), 150, 'ms');
  figure('the same, slowest', `${Math.max(...waits).toFixed(0)} ms`);
  await sleep(1000);
  figure(
    'memory at its peak, and at rest',
    `${((process.resourceUsage().maxRSS * 1024) / 1e6).toFixed(0)} MB, ${megabytes().toFixed(0)} MB`,
  );
  await sleep(1000);
  const before = process.cpuUsage();
  await sleep(3000);
  const { user, system } = process.cpuUsage(before);
  atMost('CPU in three idle seconds', (user + system) / 1000, 10, 'ms');
}

async function queries() {
  heading('Queries, each the first after a change');
  for (const list of ['identifiers', 'words']) {
    const times = [];
    for (let round = 0; round < 51; round++) times.push(await save(original, { list, scope: WORKSPACE }));
    atMost(`a save of ${Math.round(original.length / 1000)} KB and the top 100 ${list}`, median(times), 10, 'ms');
  }

  const { matching } = await engine.page(identifiers, TOP);
  const page = (query, offset = 0) => engine.page({ ...identifiers, ...query }, { offset, limit: 100 });
  const folder = (name) => ({ scope: { kind: 'folder', path: `${tree}/${name}` } });
  const rare = (await page({}, matching - 1)).rows[0].term;
  const cases = {
    'top words': () => page({ list: 'words' }),
    'top keywords': () => page({ list: 'keywords' }),
    'a page halfway down': () => page({}, matching >> 1),
    'the last page': () => page({}, matching - 100),
    'the first page by term': () => page({ sort: { by: 'term', descending: false } }),
    'a page halfway down by term': () => page({ sort: { by: 'term', descending: false } }, matching >> 1),
    'the first page by files': () => page({ sort: { by: 'files', descending: true } }),
    'terms used once': () => page({ maxCount: 1 }),
    'a folder not asked for before': (round) => page(folder(['fs', 'net', 'arch', 'sound', 'include'][round])),
    'the largest folder, not asked for before': async () => page(folder('drivers')),
    'a language': (round) => page({ narrowing: { languages: ['c', `none-${round}`] } }),
    'all but a glob': (round) => page({ narrowing: { exclude: ['tools', `none-${round}`] } }),
    'a file': (round) =>
      page({ scope: { kind: 'file', path: `${tree}/kernel/${['fork', 'sys', 'signal', 'cpu', 'audit'][round]}.c` } }),
    'the filter "e"': () => page({ filter: { text: 'e' } }),
    'the filter "lock"': () => page({ filter: { text: 'lock' } }),
    'the filter "mutex_unlock"': () => page({ filter: { text: 'mutex_unlock' } }),
    'the filter "é"': () => page({ filter: { text: 'é' } }),
    "a common term's files": () => engine.files(identifiers, 'dev', TOP),
    "a rare term's files": () => engine.files(identifiers, rare, TOP),
    "a rare term's count and rank": () => engine.lookUp(identifiers, rare),
  };
  for (const [name, work] of Object.entries(cases)) {
    // A folder's sums are kept, so only its first time is cold.
    atMost(name, name.startsWith('the largest') ? await milliseconds(work) : await cold(work), 100, 'ms');
  }
}

async function manySaves() {
  heading('10,000 saves with ever-new terms');
  const measure = async (count) => {
    for (let round = 0; round < count; round++) await save('');
    await sleep(200);
    return { ...(await engine.page(identifiers, TOP)), megabytes: megabytes() };
  };
  // The first thousands let the young generations of the heaps reach their full size.
  const before = await measure(5000);
  const after = await measure(10_000);
  atMost('more distinct terms', after.distinct - before.distinct, 0);
  atMost('times the memory', after.megabytes / before.megabytes, 1.02);
}

async function main() {
  fs.writeFileSync(edited, original);
  engine = await editorEngine([tree, scratch]);
  await firstIndex();
  await queries();
  await manySaves();
  engine.stop();
}

void main();
