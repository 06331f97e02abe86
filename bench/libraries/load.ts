// How long large generated libraries take to read, and the longest that chat would have to wait.
//   npx tsx bench/libraries/load.ts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { fileSource } from '../../src/library/sources.ts';
import type { Tree } from '../../tests/library/support/files.ts';
import { writeTree } from '../../tests/library/support/files.ts';
import { dat, galaxyDatabase } from '../../tests/library/support/launcher-files.ts';
import { appInfo, localConfig, manifest } from '../../tests/library/support/steam-files.ts';

const ids = (count: number) => Array.from({ length: count }, (_, index) => 1000 + index);
const byId = <T>(count: number, make: (id: number) => T) =>
  Object.fromEntries(ids(count).map((id) => [id, make(id)]));
const PADDING = 'Some words about the game. '.repeat(180);

function steam(): Tree {
  const apps = byId(20_000, (id) => ({ name: `Game ${id}`, type: 'Game', about: PADDING }));
  return Object.assign(
    { 'appcache/appinfo.vdf': appInfo(apps) },
    localConfig(byId(3000, () => ({ Playtime: 60, LastPlayed: 1_700_000_000 }))),
    ...ids(300).map((id) => manifest(id, `Game ${id}`)),
  );
}

function galaxy(): Tree {
  const { database, own, piece } = galaxyDatabase();
  for (const id of ids(5000)) {
    own(`gog_${id}`, `Game ${id}`);
    for (const type of ids(4)) piece(`gog_${id}`, type, { about: PADDING });
  }
  return { 'galaxy-2.0.db': database.serialize() };
}

const CASES: [string, () => Tree][] = [
  ['Steam: 3,000 played, 300 installed, 100 MB appinfo.vdf', steam],
  ['Galaxy: 5,000 releases, 100 MB', galaxy],
  [
    'CSV: 10,000 rows',
    () => ({
      file: `Name,Store\n${ids(10_000)
        .map((id) => `Game ${id},GOG`)
        .join('\n')}`,
    }),
  ],
  [
    'Catalogue: 15,000 records',
    () => ({ file: dat(...ids(15_000).map((id) => `Game ${id} (USA)`)) }),
  ],
];

for (const [name, make] of CASES) {
  const root = mkdtempSync(join(tmpdir(), 'bestgame-bench-'));
  const tree = make();
  writeTree(tree, root);
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await setTimeout(10);
  const start = performance.now();
  const { games } = await fileSource('file' in tree ? join(root, 'file') : root).read();
  const took = performance.now() - start;
  await setTimeout(10);
  delay.disable();
  rmSync(root, { recursive: true });
  console.log(
    `${name}: ${games.length} games in ${took.toFixed(0)} ms, longest stall ${(delay.max / 1e6).toFixed(0)} ms`,
  );
}
