// Ordinary members' rescans, alone and beside two greedy members, under Twitch's real rate limit. One
// of those adds 50,000 titles, and the other asks every 5 seconds for a rescan of ten big games.
import { setTimeout } from 'node:timers/promises';
import { MINUTE, SECOND } from '../../src/core/base/clock.ts';
import { createCatalogue } from '../../src/simulator/catalogue.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { query } from '../../tests/support/servers.ts';
import { compare, percentile } from '../measuring.ts';
import { until } from '../product.ts';
import { scene } from './community.ts';
import { serverSettings, startInstance, THIS_BUILD } from './instances.ts';
import { hugeLibrary, names, ordinaryLibrary, signIn } from './visitors.ts';

const ORDINARY_MEMBERS = 4;
const TITLES = 50_000;
/** As many streams as the ten largest categories of Twitch have together. */
const BIG_GAMES = { count: 10, streams: 3600 };
const INTERVAL = 2 * MINUTE;
const RESCAN_EVERY = 5 * SECOND;
const WATCHED = { alone: MINUTE, beside: 5 * MINUTE };

const bigGames = Array.from({ length: BIG_GAMES.count }, (_, index) => ({
  id: String(100_000 + index),
  name: `Big Game ${index + 1000}`,
}));
const bigStreams = bigGames.flatMap(({ id }) =>
  Array.from({ length: BIG_GAMES.streams }, (_, place) => ({
    userId: `${id}${place + 10_000}`,
    categoryId: id,
    viewers: Math.floor(BIG_GAMES.streams / (place + 1)),
    language: 'en',
  })),
);

async function timeRescans(members, length: number): Promise<number[]> {
  const times = [];
  for (const end = Date.now() + length; Date.now() < end; await setTimeout(RESCAN_EVERY)) {
    times.push(await members[times.length % members.length].timeRescan());
  }
  return times;
}

export async function greedyNeighbours(servers) {
  const simulator = await startSimulator();
  Object.assign(simulator.world, {
    catalogue: createCatalogue([...scene.categories, ...bigGames]),
    streams: [...scene.streams, ...bigStreams],
  });
  const env = {
    ...serverSettings(simulator),
    ...(await servers.freshDatabases()),
    COLLECTION_INTERVAL: String(INTERVAL / SECOND),
  };
  const host = await startInstance(THIS_BUILD, env);
  const origin = `http://127.0.0.1:${host.port}`;
  async function join(login: string, titles: string[]) {
    const member = await signIn(origin, login);
    await member.upload(titles);
    return member;
  }
  async function timeJoining(login: string, titles: string[]) {
    const startedAt = Date.now();
    const member = await join(login, titles);
    await until(member.isRanked);
    return { member, took: (Date.now() - startedAt) / SECOND };
  }

  const joined = [];
  for (let index = 0; index < ORDINARY_MEMBERS; index++) {
    joined.push(await timeJoining(`ordinary${index}`, ordinaryLibrary(index)));
  }
  const members = joined.map(({ member }) => member);
  await host.rests();
  const alone = await timeRescans(members, WATCHED.alone);

  const [, rescanner] = await Promise.all([
    join('hoarder', hugeLibrary(TITLES)),
    join('rescanner', names(bigGames)),
  ]);
  const answers: boolean[] = [];
  /** When each scheduled scan began, and when it had ended. */
  const scans = new Map<number, number>();
  const lastScan = "select value from records where channel_id = 'host' and name = 'done:scan'";
  const timers = [
    setInterval(async () => answers.push(await rescanner.askForRescan()), RESCAN_EVERY),
    setInterval(async () => {
      const startedAt = Number((await query(env.DATABASE_URL, lastScan))[0].value);
      if (!scans.has(startedAt)) scans.set(startedAt, Date.now());
    }, 2 * SECOND),
  ];
  const [beside, newcomer] = await Promise.all([
    timeRescans(members, WATCHED.beside),
    setTimeout(MINUTE).then(() => timeJoining('newcomer', ordinaryLibrary(ORDINARY_MEMBERS))),
  ]);
  timers.forEach(clearInterval);

  for (const [name, fraction] of [
    ['median', 0.5],
    ['slowest tenth', 0.9],
  ] as const) {
    const [ours, theirs] = [beside, alone].map((times) => percentile(times, fraction));
    compare(`A rescan beside two greedy members, ${name}`, 'ms', ours, 'alone', theirs, 2);
  }
  const starts = [...scans.keys()];
  if (starts.length < 3) throw new Error('The scheduled scans have stopped.');
  const gap = Math.max(...starts.slice(1).map((start, index) => start - starts[index]));
  compare(
    'Longest time between scheduled scans',
    's',
    gap / SECOND,
    'interval',
    INTERVAL / SECOND,
    1.1,
  );
  const longestScan = Math.max(...[...scans].slice(1).map(([start, end]) => end - start));
  console.log(
    `The slowest of ${beside.length} rescans took ${Math.max(...beside)} ms, and the slowest scheduled scan ${(longestScan / SECOND).toFixed(0)} s. ` +
      `A newcomer was ranked in ${newcomer.took.toFixed(1)} s; alone in ${joined.at(-1).took.toFixed(1)} s. ` +
      `${answers.filter((ok) => !ok).length} of ${answers.length} greedy rescans were refused, ` +
      `and Twitch refused ${simulator.traffic.requests().filter(({ status }) => status === 429).length} requests.`,
  );
  await host.stop();
  await simulator.close();
}
