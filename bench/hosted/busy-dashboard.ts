// An ordinary member's replies and pages, while one with the largest library keeps the server busy.
import { setTimeout } from 'node:timers/promises';
import { SECOND } from '../../src/core/base/clock.ts';
import { MOST_GAMES } from '../../src/host/shares/library-limit.ts';
import { createCatalogue } from '../../src/simulator/catalogue.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { percentile, timeReplies } from '../measuring.ts';
import { until } from '../product.ts';
import { scene, signInBot } from './community.ts';
import { serverSettings, startInstance, THIS_BUILD, withStore } from './instances.ts';
import { hugeLibrary, ordinaryLibrary, signIn } from './visitors.ts';

const WATCHED = 60 * SECOND;
/** Twitch takes one message a second in a chat. */
const ASK_EVERY = 1.5 * SECOND;
const AT_ONCE = 10;
/** For a request that was begun to end. */
const BETWEEN = 10 * SECOND;

async function pairRelay(member) {
  const offer = await member.send('POST', '/relay/pair', { name: 'PC' });
  const { code, token } = JSON.parse(offer.bytes);
  await member.send('POST', '/api/relay/pair', { code });
  const unknown = { playtimeMinutes: null, lastPlayed: null, installed: null };
  const list = JSON.stringify(
    hugeLibrary(MOST_GAMES).map((name) => ({ platform: 'list', appId: name, name, ...unknown })),
  );
  const more = { authorization: `Bearer ${token}` };
  return (signal?: AbortSignal) => member.send('PUT', '/relay/games', list, { more, signal });
}

async function watch(label: string, { chat, host, ordinary }, request) {
  const end = Date.now() + WATCHED;
  const before = host.usage().cpu;
  const signal = AbortSignal.timeout(WATCHED);
  const statuses: number[] = [];
  const loops = Promise.allSettled(
    Array.from({ length: request ? AT_ONCE : 0 }, async () => {
      for (;;) statuses.push((await request(signal)).status);
    }),
  );
  const { ask, delays } = timeReplies(chat);
  const pages = [];
  let megabytes = 0;
  while (Date.now() < end) {
    ask('ordinary');
    await until(() => delays.length > pages.length, 60);
    const askedAt = performance.now();
    await ordinary.send('GET', '/api/library');
    pages.push(performance.now() - askedAt);
    megabytes = Math.max(megabytes, host.usage().megabytes);
    await setTimeout(ASK_EVERY);
  }
  const busy = (host.usage().cpu - before) / (Date.now() - end + WATCHED);
  const served = statuses.filter((status) => status < 300).length;
  const spread = (times) =>
    `${percentile(times, 0.5).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)}`;
  console.log(
    `${label}: reply ${spread(delays)}; Library page ${spread(pages)}; ` +
      `${(100 * busy).toFixed(0)}% of a core, ${megabytes.toFixed(0)} MB; ${served} requests served and ${statuses.length - served} refused`,
  );
  await loops;
  await setTimeout(BETWEEN);
}

export async function busyDashboard(servers) {
  const simulator = await startSimulator();
  Object.assign(simulator.world, {
    catalogue: createCatalogue(scene.categories),
    streams: scene.streams,
  });
  const env = { ...serverSettings(simulator), ...(await servers.freshDatabases()) };
  await withStore(THIS_BUILD, env, (store) => signInBot(store, simulator));
  const host = await startInstance(THIS_BUILD, env);
  const origin = `http://127.0.0.1:${host.port}`;
  const [ordinary, hoarder] = [await signIn(origin, 'ordinary'), await signIn(origin, 'hoarder')];
  await ordinary.upload(ordinaryLibrary(0));
  await until(ordinary.isRanked);
  const sendList = await pairRelay(hoarder);
  await sendList();
  await setTimeout(WATCHED);

  let viewers = 1;
  const parts = { chat: simulator.chat, host, ordinary };
  await watch('While its titles are matched', parts, null);
  await watch('It loads its Library page', parts, (signal) =>
    hoarder.send('GET', '/api/library', undefined, { signal }),
  );
  await watch('It changes a setting', parts, (signal) =>
    hoarder.send('PATCH', '/api/settings', { USUAL_VIEWERS: String(viewers++) }, { signal }),
  );
  await watch('Its relay sends its list', parts, sendList);
  await host.stop();
  await simulator.close();
}
