// A large library under Twitch's rate limit: its first minutes, and then its everyday work.
// npx tsx bench/size.ts DATA [games...] [--first-only | --matched-only]
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { z } from 'zod';
import { DAY } from '../src/core/base/clock.ts';
import { soundsAdult } from '../src/core/library/adult-titles.ts';
import { isNotAGame } from '../src/core/matching/not-games.ts';
import { createCatalogue } from '../src/simulator/catalogue.ts';
import { readCsv } from '../src/simulator/recorded-snapshot.ts';
import { startSimulator } from '../src/simulator/simulator.ts';
import { openSqliteStore } from '../src/store/sqlite.ts';
import { compare, percentile, usageOf } from './measuring.ts';
import { dataFolder, installProduct, STREAMER, until } from './product.ts';

const sizes = process.argv.slice(3).map(Number).filter(Boolean);
const LATENCY = 100;
/** One title in so many has no category. */
const LACKING = 4;
/** The few categories with more would make this a benchmark of paging. */
const MOST_STREAMS = 290;

const TYPED = {
  'the first ten, cut short': (name: string) => name.slice(0, -2),
  'cut short': (name: string) => name.slice(0, -1),
  whole: (name: string) => name,
  misspelt: (name: string) => name.slice(0, 2) + name.slice(3),
  missing: (name: string) => `${name.slice(0, 2)}qu${name.slice(2, 5)}ar ${name.slice(-4)}`,
};

const read = (file: string) => readCsv(join(dataFolder(), file), z.record(z.string(), z.string()));
const categories = (await read('matching/categories.csv.gz')).map(({ id, name }) => ({ id, name }));
const streams = (await read('streams/platform.csv.gz')).flatMap((row, index) => {
  const length = Math.min(Number(row.streams), MOST_STREAMS);
  return Array.from({ length }, (_, place) => ({
    userId: String(1e9 + index * 1000 + place),
    categoryId: row.game_id,
    viewers: Math.floor(length / (place + 1)),
    language: 'en',
  }));
});
const catalogue = createCatalogue(categories);
const live = new Set(streams.map(({ categoryId }) => categoryId));

const bearers = new Map<string, number>();
for (const { name } of categories) {
  bearers.set(name.toLowerCase(), (bearers.get(name.toLowerCase()) ?? 0) + 1);
}
const pool = categories
  .filter(
    ({ name }) =>
      bearers.get(name.toLowerCase()) === 1 && /^[A-Z][\w:'-]*( [\w:'-]+)*\w$/.test(name),
  )
  .sort((a, b) => crc32(a.name) - crc32(b.name));

/** Recorded names, of which some are turned back to front so that Twitch lacks them. */
const libraryOf = (games: number) =>
  pool
    .slice(0, games)
    .map(({ id, name }, index) =>
      index % LACKING === 0
        ? { id: null, title: `Q${Array.from(name.toLowerCase()).reverse().join('')}` }
        : { id, title: name },
    );

async function install(games: number) {
  const simulator = await startSimulator();
  Object.assign(simulator.world, { catalogue, streams });
  const library = libraryOf(games);
  const titles = library.map(({ title }) => title);
  const product = await installProduct(simulator, titles);
  // As a table: so many odd titles in a bare list could be taken for something else.
  const file = join(product.dir, 'games.csv');
  writeFileSync(file, ['Name', ...titles].join('\n'));
  simulator.traffic.latency = LATENCY;

  async function start() {
    const bot = await product.start({ LIBRARY_FILES: file });
    const get = async (path: string) => (await fetch(bot.origin + path)).json();
    /** Until the reply, in milliseconds. */
    async function ask(text: string) {
      const from = performance.now();
      const { id } = simulator.chat.say(STREAMER, 'a_moderator', text, { badges: ['moderator'] });
      await until(() => simulator.chat.posted.some(({ parent }) => parent?.id === id));
      return performance.now() - from;
    }
    async function rescan() {
      const from = performance.now();
      await fetch(`${bot.origin}/api/history/collect`, { method: 'POST' });
      await everySecond(async () => !(await get('/api/status')).collector.scanning, 0.2);
      return (performance.now() - from) / 1000;
    }
    return { ...bot, get, ask, rescan };
  }
  return { simulator, library, dir: product.dir, start };
}

const peakMegabytesOf = (pid: number) =>
  Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

async function everySecond(holds: () => Promise<boolean>, seconds = 1) {
  await until(() => setTimeout(seconds * 1000).then(holds), 900);
}

async function firstMinutes(games: number) {
  const { simulator, library, start } = await install(games);
  const startedAt = performance.now();
  const bot = await start();
  const shown = new Set();
  const expected = library.filter(
    ({ id, title }) => live.has(id) && !soundsAdult(title) && !isNotAGame(title),
  );
  await everySecond(async () => {
    for (const { name } of (await bot.get('/api/ranking')).games ?? []) shown.add(name);
    return expected.every(({ title }) => shown.has(title));
  });
  const seconds = (performance.now() - startedAt) / 1000;
  compare(`All ${expected.length} live games ranked`, 's', seconds, 'the limit', 120, 1);

  // Long enough for the bucket to recover from measuring.
  await setTimeout(45_000);
  const { budget, collector } = await bot.get('/api/status');
  console.log(
    `45 s later: ${collector.progress?.done ?? 'all'} titles looked up, ` +
      `${budget.remaining} of ${budget.limit} requests left for a scan`,
  );
  simulator.traffic.forget();
  const took = await bot.rescan();
  const requests = simulator.traffic.requests();
  const lists = requests.filter(({ path }) => path === '/mock/streams').length;
  console.log(
    `A rescan meanwhile: ${took.toFixed(1)} s for ${lists} requests; ` +
      `${requests.filter(({ status }) => status === 429).length} refused`,
  );
  compare('Peak memory while matching', 'MB', peakMegabytesOf(bot.child.pid), 'the limit', 300, 1);
  await Promise.all([bot.stop(), simulator.close()]);
}

/** Stores what matching would have found in the half hour that it takes. */
async function storeMatches(dir: string, library: ReturnType<typeof libraryOf>) {
  const store = await openSqliteStore(dir);
  const art = (id: string) => `https://static-cdn.jtvnw.net/ttv-boxart/${id}_IGDB-285x380.jpg`;
  await store.categories.save(
    library.flatMap(({ id, title }) => (id ? { id, name: title, boxArtUrl: art(id) } : [])),
  );
  const miss = { misses: 7, scansToSkip: 64, searchedAt: Date.now() };
  const found = { method: 'exact', doubtful: false };
  const own = store.channel('local');
  await own.saveMatches(
    new Map(
      library.map(({ id, title }) => [
        `list:${title}`,
        { title, categoryId: id, ...(id ? found : miss) },
      ]),
    ),
  );
  await own.saveRecord('matchesCheckedOn', Math.floor(Date.now() / DAY));
  await store.close();
}

async function everydayWork(games: number) {
  const { simulator, library, dir, start } = await install(games);
  await storeMatches(dir, library);
  const bot = await start();
  await bot.shows(/Measured/, 900);
  console.log(`Peak memory of a first scan: ${peakMegabytesOf(bot.child.pid).toFixed(0)} MB`);
  const cpu = () => usageOf(bot.child.pid).cpu;
  /** With what follows the answer, such as telling the overlays. */
  async function cpuFor(work: () => Promise<unknown>) {
    await setTimeout(1500);
    const before = cpu();
    await work();
    await setTimeout(1500);
    return cpu() - before;
  }
  async function mark(titles: string[], marks: object) {
    const response = await fetch(`${bot.origin}/api/library/games`, {
      method: 'PATCH',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ keys: titles.map((title) => `list:${title}`), ...marks }),
    });
    if (!response.ok) throw new Error(await response.text());
  }
  async function medianFor(titles: string[], work: (title: string) => Promise<unknown>) {
    const costs = [];
    for (const title of titles) costs.push(await cpuFor(() => work(title)));
    return percentile(costs, 0.5);
  }

  let all = [];
  const listing = await cpuFor(async () => {
    all = (await bot.get('/api/library')).games.map(({ name }) => name);
  });
  const reviewing = await cpuFor(() => mark(all, { reviewed: true }));
  console.log(`Listing every game: ${listing} ms of CPU; the set-up's Continue: ${reviewing} ms`);

  const best = (await bot.get('/api/ranking')).games.slice(0, 10).map(({ name }) => name);
  async function cpuForEach(texts: string[]) {
    const cost = await cpuFor(async () => {
      for (const text of texts) await bot.ask(text);
    });
    return cost / texts.length;
  }
  // V8 clears that work's garbage some seconds later, which is not the replies' cost.
  await setTimeout(30_000);
  // The first replies pay for compiling the code that every reply runs, with a title or without.
  const asks = best.map(() => '!bestgame');
  const [cold, plain] = [await cpuForEach(asks), await cpuForEach(asks)];
  console.log(`Without a title: ${cold} ms of CPU for the first ten replies, then ${plain}`);
  for (const [kind, typed] of Object.entries(TYPED)) {
    const titled = await cpuForEach(best.map((name) => `!bestgame ${typed(name)}`));
    compare(`!bestgame <title>, ${kind}`, 'ms of CPU', titled, 'the limit', 20, 1);
  }
  const some = best.slice(0, 5);
  const hiding = await medianFor(some, (title) => mark([title], { hidden: true }));
  compare('Hiding one game', 'ms of CPU', hiding, 'the limit', 200, 1);
  const showing = await medianFor(some, (title) => mark([title], { hidden: false }));
  console.log(`Showing it again: ${showing} ms of CPU`);
  const starring = await medianFor(some, (title) => mark([title], { starred: true }));
  compare('Starring one game', 'ms of CPU', starring, 'the limit', 200, 1);
  console.log(`A rescan: ${await cpuFor(bot.rescan)} ms of CPU`);
  compare('Peak memory, all matched', 'MB', peakMegabytesOf(bot.child.pid), 'the limit', 300, 1);
  await Promise.all([bot.stop(), simulator.close()]);
}

for (const games of sizes.length > 0 ? sizes : [5000, 50_000]) {
  console.log(`${games} games`);
  if (!process.argv.includes('--matched-only')) await firstMinutes(games);
  if (!process.argv.includes('--first-only')) await everydayWork(games);
}
