// 1,000 members with overlays beside the release, the same on two instances, and among 10,000.
import { setTimeout } from 'node:timers/promises';
import { query } from '../../tests/support/servers.ts';
import { compare, percentile, timeReplies } from '../measuring.ts';
import { simulate, until } from '../product.ts';
import { enrol, enrolCopies, GAMES, scene } from './community.ts';
import {
  connectOverlays,
  openStore,
  replyP99,
  serverSettings,
  startInstance,
  THIS_BUILD,
  timeScan,
} from './instances.ts';
import { buildRelease, RELEASE } from './released-build.ts';

const [FEW, MANY, MOST] = [100, 1000, 10_000];
const SCANS = 3;
const SLEEPERS_ASKED = 20;

async function withStore(dist: string, env, work) {
  const store = await openStore(dist, env);
  return work(store).finally(() => store.close());
}

async function startSettled(dist: string, env) {
  await query(env.DATABASE_URL, 'vacuum analyze');
  const instance = await startInstance(dist, env);
  const waiting = 'select 1 from members where conduit_id is null limit 1';
  await until(async () => (await query(env.DATABASE_URL, waiting)).length === 0, 1800);
  await instance.rests();
  return instance;
}

/** The middle one of several scans, and the most memory after any. */
async function measure(label: string, simulator, env, instance, members) {
  const overlays = await connectOverlays(members, [instance]);
  await instance.rests();
  const calm = await replyP99(simulator.chat, members, setTimeout(20_000));
  const scans = [];
  for (let scan = 0; scan < SCANS; scan++) {
    simulator.traffic.forget();
    const seconds = timeScan(env, overlays);
    const p99 = await replyP99(simulator.chat, members, seconds);
    const lists = simulator.traffic
      .requests('/mock/streams')
      .filter(({ query }) => query.has('game_id'));
    await setTimeout(1000);
    scans.push({ seconds: await seconds, p99, requests: lists.length, ...instance.usage() });
    await instance.rests();
  }
  const middle = (figure: string) =>
    percentile(
      scans.map((scan) => scan[figure]),
      0.5,
    );
  const result = {
    calm,
    scanning: middle('p99'),
    seconds: middle('seconds'),
    requests: middle('requests'),
    megabytes: Math.max(...scans.map(({ megabytes }) => megabytes)),
    heap: await instance.heapMegabytes(),
  };
  const shown = Object.entries(result).map(([name, value]) => `${name} ${value.toFixed(1)}`);
  console.log(`${label}: ${shown.join(', ')}`);
  await instance.stop();
  return result;
}

/** These begin with nothing matched. */
async function aFew(servers, simulator) {
  const env = { ...serverSettings(simulator), ...(await servers.freshDatabases()) };
  const members = await withStore(THIS_BUILD, env, (store) =>
    enrol(store, simulator, FEW, { matched: false }),
  );
  simulator.traffic.forget();
  const instance = await startSettled(THIS_BUILD, env);
  const matches = 'select count(*)::int from matches';
  await until(async () => (await query(env.DATABASE_URL, matches))[0].count === FEW * GAMES, 900);
  await setTimeout(20_000);
  const asked = simulator.traffic
    .requests()
    .filter(({ path }) => /games|search|streams/.test(path));
  console.log(`${FEW} members: ${asked.length} requests to match and measure their games`);
  return measure(`${FEW} members`, simulator, env, instance, members);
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
  const simulators = [await simulate(scene), await simulate(scene)];
  const [{ simulator }, { simulator: another }] = simulators;
  // Each timing listens to the chat.
  simulator.chat.setMaxListeners(0);
  const env = { ...serverSettings(simulator), ...(await servers.freshDatabases()) };
  const members = await withStore(released, env, (store) =>
    enrol(store, simulator, MANY, { matched: true }),
  );
  const run = async (label: string, dist: string) =>
    measure(label, simulator, env, await startSettled(dist, env), members);

  const before = await run(`${RELEASE}, ${MANY} members`, released);
  // On the database that the release has left.
  const many = await run(`${MANY} members`, THIS_BUILD);
  compare('Memory', 'MB', many.megabytes, RELEASE, before.megabytes, 0.5);
  compare('From a scan to the last overlay', 's', many.seconds, RELEASE, before.seconds, 0.33);

  const heaps = await heapsOnTwo(env, members);
  compare('Heap of each of two instances', 'MB', Math.max(...heaps), 'one', many.heap, 0.7);

  const sleepers = await withStore(THIS_BUILD, env, (store) =>
    enrolCopies(store, env.DATABASE_URL, simulator, members, MOST),
  );
  const instance = await startSettled(THIS_BUILD, env);
  const slowest = await firstReply(simulator.chat, sleepers.slice(0, SLEEPERS_ASKED));
  compare("A sleeping channel's first reply", 'ms', slowest, 'the limit', 1000, 1);
  const most = await measure(`${MOST} members`, simulator, env, instance, members);
  compare(`Memory with ${MOST}`, 'MB', most.megabytes, `with ${MANY}`, many.megabytes, 1.3);
  compare(`To the last overlay with ${MOST}`, 's', most.seconds, `with ${MANY}`, many.seconds, 1.3);

  const few = await aFew(servers, another);
  compare('Requests for a scan', 'requests', many.requests, `with ${FEW}`, few.requests, 1);
  compare('Reply p99 between scans', 'ms', many.calm, `with ${FEW}`, few.calm, 2);
  compare('Reply p99 during a scan', 'ms', many.scanning, `with ${FEW}`, few.scanning, 2);
  await Promise.all([simulator.close(), another.close()]);
}
