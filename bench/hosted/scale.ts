// 1,000 members with overlays beside the release, the same on two instances, and among 10,000.
import { setTimeout } from 'node:timers/promises';
import { query } from '../../tests/support/servers.ts';
import { compare, percentile, timeReplies } from '../measuring.ts';
import { simulate, until } from '../product.ts';
import { enrol, enrolCopies, GAMES, scene } from './community.ts';
import {
  connectOverlays,
  replyP99,
  serverSettings,
  startInstance,
  THIS_BUILD,
  timeScan,
  withStore,
} from './instances.ts';
import { buildRelease, RELEASE } from './released-build.ts';

const [FEW, MANY, MOST] = [100, 1000, 10_000];
const SCANS = 5;
const SLEEPERS_ASKED = 20;

/** A database, and a Twitch of its own. */
async function newServer(servers, dist: string, channels: number, { matched }) {
  const { simulator } = await simulate(scene);
  // Each timing listens to the chat.
  simulator.chat.setMaxListeners(0);
  const env = { ...serverSettings(simulator), ...(await servers.freshDatabases()) };
  const members = await withStore(dist, env, (store) =>
    enrol(store, simulator, channels, { matched }),
  );
  return { simulator, env, members };
}

async function startSettled(dist: string, env) {
  await query(env.DATABASE_URL, 'vacuum analyze');
  const instance = await startInstance(dist, env);
  const waiting = 'select 1 from members where conduit_id is null limit 1';
  await until(async () => (await query(env.DATABASE_URL, waiting)).length === 0, 1800);
  await instance.rests();
  return instance;
}

async function oneScan({ simulator, env, members, instance, overlays }) {
  simulator.traffic.forget();
  const seconds = timeScan(env, overlays);
  const p99 = await replyP99(simulator.chat, members, seconds);
  const lists = simulator.traffic
    .requests('/mock/streams')
    .filter(({ query }) => query.has('game_id'));
  await setTimeout(1000);
  const scan = { seconds: await seconds, p99, requests: lists.length, ...instance.usage() };
  await instance.rests();
  return scan;
}

/**
 * For each server, the middle one of several scans, and the most memory after any. They scan in
 * turns, since a shared machine's speed can halve from one minute to the next.
 */
async function measure(...running) {
  const runs = [];
  for (const server of running) {
    const overlays = await connectOverlays(server.members, [server.instance]);
    await server.instance.rests();
    const calm = await replyP99(server.simulator.chat, server.members, setTimeout(20_000));
    runs.push({ ...server, overlays, calm, scans: [] });
  }
  for (let round = 0; round < SCANS; round++) {
    for (const run of runs) run.scans.push(await oneScan(run));
  }

  const results = [];
  for (const { label, instance, calm, scans } of runs) {
    const all = (figure: string) => scans.map((scan) => scan[figure]);
    const result = {
      calm,
      scanning: percentile(all('p99'), 0.5),
      seconds: percentile(all('seconds'), 0.5),
      requests: percentile(all('requests'), 0.5),
      megabytes: Math.max(...all('megabytes')),
      heap: await instance.heapMegabytes(),
    };
    const shown = Object.entries(result).map(([name, value]) => `${name} ${value.toFixed(1)}`);
    console.log(`${label}: ${shown.join(', ')}; scans of ${all('seconds').join(', ')} s`);
    await instance.stop();
    results.push(result);
  }
  return results;
}

/** These begin with nothing matched. */
async function aFew(servers) {
  const server = await newServer(servers, THIS_BUILD, FEW, { matched: false });
  const { simulator, env } = server;
  const instance = await startSettled(THIS_BUILD, env);
  const matches = 'select count(*)::int from matches';
  await until(async () => (await query(env.DATABASE_URL, matches))[0].count === FEW * GAMES, 900);
  await setTimeout(20_000);
  const asked = simulator.traffic
    .requests()
    .filter(({ path }) => /games|search|streams/.test(path));
  console.log(`${FEW} members: ${asked.length} requests to match and measure their games`);
  return { ...server, instance, label: `${FEW} members` };
}

/** Only the first thousand will have overlays. */
async function aCrowd(servers) {
  const server = await newServer(servers, THIS_BUILD, MANY, { matched: true });
  const { simulator, env, members } = server;
  await (await startSettled(THIS_BUILD, env)).stop();
  const sleepers = await withStore(THIS_BUILD, env, (store) =>
    enrolCopies(store, env.DATABASE_URL, simulator, members, MOST),
  );
  const instance = await startSettled(THIS_BUILD, env);
  return { ...server, instance, sleepers, label: `${MOST} members` };
}

async function heapsOnTwo(env, members) {
  const instances = [await startSettled(THIS_BUILD, env), await startInstance(THIS_BUILD, env)];
  await timeScan(env, await connectOverlays(members, instances));
  const heaps = [];
  for (const instance of instances) heaps.push(await instance.rests().then(instance.heapMegabytes));
  for (const instance of instances) await instance.stop();
  return heaps;
}

/** The slowest, each asked once the one before has its answer. */
async function firstReply(chat, sleepers) {
  const { ask, delays } = timeReplies(chat);
  for (const [index, { login }] of sleepers.entries()) {
    ask(login);
    await until(() => delays.length > index, 60);
  }
  return Math.max(...delays);
}

export async function scaleOut(servers) {
  const released = buildRelease();
  const [server, crowd] = await Promise.all([
    newServer(servers, released, MANY, { matched: true }),
    aCrowd(servers),
  ]);
  const startOn = async (dist: string, label: string) => ({
    ...server,
    label,
    instance: await startSettled(dist, server.env),
  });
  const [before] = await measure(await startOn(released, `${RELEASE}, ${MANY} members`));

  // On the database that the release has left.
  const [upgraded, small] = await Promise.all([
    startOn(THIS_BUILD, `${MANY} members`),
    aFew(servers),
  ]);
  const slowest = await firstReply(crowd.simulator.chat, crowd.sleepers.slice(0, SLEEPERS_ASKED));
  const [few, many, most] = await measure(small, upgraded, crowd);
  const heaps = await heapsOnTwo(server.env, server.members);

  compare('Memory', 'MB', many.megabytes, RELEASE, before.megabytes, 0.5);
  compare('From a scan to the last overlay', 's', many.seconds, RELEASE, before.seconds, 0.33);
  compare('Heap of each of two instances', 'MB', Math.max(...heaps), 'one', many.heap, 0.7);
  compare("A sleeping channel's first reply", 'ms', slowest, 'the limit', 1000, 1);
  compare(`Memory with ${MOST}`, 'MB', most.megabytes, `with ${MANY}`, many.megabytes, 1.3);
  compare(`To the last overlay with ${MOST}`, 's', most.seconds, `with ${MANY}`, many.seconds, 1.3);
  compare('Requests for a scan', 'requests', many.requests, `with ${FEW}`, few.requests, 1);
  compare('Reply p99 between scans', 'ms', many.calm, `with ${FEW}`, few.calm, 2);
  compare('Reply p99 during a scan', 'ms', many.scanning, `with ${FEW}`, few.scanning, 2);
  await Promise.all([server, crowd, small].map(({ simulator }) => simulator.close()));
}
