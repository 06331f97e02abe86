// Memory and CPU between two scans of 1,000 games, with chat and an overlay connected.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { compare, usageOf } from './measuring.ts';
import { generatedScene, installProduct, simulate, startProcess } from './product.ts';

const SETTLE = 60_000;
const WATCH = 60_000;

const { simulator, titles } = await simulate(generatedScene(1000));
const bot = await (await installProduct(simulator, titles)).start();
await bot.shows(/Measured 1,000/);
const overlay = new WebSocket(bot.socketUrl);
await once(overlay, 'message');
const peer = startProcess([fileURLToPath(new URL('peers/libraries.js', import.meta.url))]);
await peer.shows(/Loaded/);

await setTimeout(SETTLE);
const before = usageOf(bot.child.pid);
await setTimeout(WATCH);
const after = usageOf(bot.child.pid);
compare(
  'Idle memory',
  'MB',
  after.megabytes,
  'the libraries alone',
  usageOf(peer.child.pid).megabytes,
  1.3,
);
compare('Idle CPU', '% of a core', (100 * (after.cpu - before.cpu)) / WATCH, 'the limit', 0.5, 1);
await Promise.all([bot.stop(), peer.stop(), simulator.close()]);
