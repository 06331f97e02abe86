// Gives arbitrary files to the library's reader, and counts those that become games.
//   npx tsx bench/libraries/junk.ts <folder>... [--half=0|1] [--list]
import { readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { groupBy } from '../../src/core/base/lists.ts';
import { asProblem } from '../../src/core/base/problem.ts';
import { readLibraryFile } from '../../src/library/file-formats.ts';

/** Or the sample would be all scripts and pictures. */
const OF_EACH_ENDING = 30;
const LARGEST = 200_000;

const args = process.argv.slice(2);
const half = args.find((arg) => arg.startsWith('--half='))?.at(-1);
const files = args
  .filter((arg) => !arg.startsWith('--'))
  .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  .filter((entry) => entry.isFile())
  .map(({ parentPath, name }) => ({ path: join(parentPath, name), name, order: crc32(name) }))
  .sort((a, b) => a.order - b.order);
// By name, so that the hundreds of files called LICENSE are one, and in one half.
const named = [...groupBy(files, ({ name }) => name).values()].map(([first]) => first);
const sample = [...groupBy(named, ({ name }) => extname(name).replace(/\d+/, '0')).values()]
  .flatMap((alike) => alike.slice(0, extname(alike[0].name) ? OF_EACH_ENDING : 10 * OF_EACH_ENDING))
  .filter(({ order }) => half === undefined || String(order % 2) === half)
  .filter(({ path }) => statSync(path).size <= LARGEST);

const tally = { refused: 0, 'no games': 0, 'games and a warning': 0, 'games silently': 0 };
for (const { path } of sample) {
  try {
    const { games, warnings } = await readLibraryFile(path);
    const spoken = warnings.length > 0 ? 'games and a warning' : 'games silently';
    tally[games.length > 0 ? spoken : 'no games']++;
    if (games.length > 0 && args.includes('--list')) {
      const names = games.slice(0, 4).map(({ name }) => name.slice(0, 40));
      console.log(`${spoken}: ${path}: ${games.length}: ${names.join(' | ')}`);
    }
  } catch (error) {
    if (!asProblem(error)) throw error;
    tally.refused++;
  }
}
for (const [outcome, count] of Object.entries(tally)) {
  console.log(
    `${outcome}: ${count} of ${sample.length} (${((100 * count) / sample.length).toFixed(1)}%)`,
  );
}
