// 10,000 viewers vote at 1,000 messages a second, and every fifth of them then changes their mind.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { atRate, compare, usageOf } from './measuring.ts';
import { generatedScene, installProduct, simulate, STREAMER, until } from './product.ts';

const VIEWERS = 10_000;
const STRETCH = 2500;

const { simulator, titles } = await simulate(generatedScene(30));
const { chat } = simulator;
const bot = await (await installProduct(simulator, titles)).start();
await bot.shows(/Measured/);
const overlay = new WebSocket(`${bot.socketUrl}?topics=vote`);
await once(overlay, 'message');
const updates = [];
overlay.on('message', (data) => updates.push({ at: performance.now(), ...JSON.parse(data) }));

const staff = (text: string) => chat.say(STREAMER, 'staff', text, { badges: ['moderator'] });
const choices = new Map<number, number>();
function vote(viewer: number, option: number) {
  choices.set(viewer, option);
  chat.say(STREAMER, `viewer${viewer}`, String(option + 1));
}

async function runVote() {
  choices.clear();
  staff('!gamevote 600');
  await until(() => updates.at(-1)?.open);
  const cpu: number[] = [];
  for (let first = 0; first < VIEWERS; first += STRETCH) {
    const before = usageOf(bot.child.pid).cpu;
    await atRate(1000, STRETCH, (index) => vote(first + index, ((index * index) % 7) % 3));
    cpu.push((1000 * (usageOf(bot.child.pid).cpu - before)) / STRETCH);
  }
  await atRate(1000, VIEWERS / 5, (index) => vote(index * 5, 2));
  staff('!gamevote end');
  await until(() => !updates.at(-1).open);
  return cpu;
}

// The first vote warms the code up, which would otherwise flatter the later votes.
await runVote();
const cpu = await runVote();
const tally = updates.at(-1).options.map(({ votes }) => votes);
assert.deepEqual(
  tally,
  [0, 1, 2].map((option) => [...choices.values()].filter((choice) => choice === option).length),
);
console.log(`The tally is exact: ${tally.join(', ')}`);
console.log(
  `CPU for a vote, in each ${STRETCH}: ${cpu.map((micro) => `${micro.toFixed(0)} µs`).join(', ')}`,
);
const busiest = Math.max(
  ...updates.map(
    ({ at }) => updates.filter((other) => other.at >= at && other.at < at + 1000).length,
  ),
);
compare('Updates in the busiest second', 'updates', busiest, 'the limit', 10, 1);
await Promise.all([bot.stop(), simulator.close()]);
