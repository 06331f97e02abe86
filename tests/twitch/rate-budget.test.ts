import { expect, test } from 'vitest';
import { MINUTE, SECOND } from '../../src/core/base/clock.ts';
import { LEAVES, SERVERS_LANE } from '../../src/host/shares/precedence.ts';
import { createRateBudget, ONLY_LANE } from '../../src/twitch/rate-budget.ts';
import { fakeClock, whileTimePasses } from '../support/fake-clock.ts';

const LIMIT = 800;
const laneOf = (share: number) => ({ leaves: () => share });

/** Twitch's bucket, with so many requests left in it. */
async function budgetWith(remaining: number) {
  const clock = fakeClock(0);
  const budget = createRateBudget(clock);
  const sent: string[] = [];
  const level = () => remaining - sent.length + (clock.now() / MINUTE) * LIMIT;
  const ask = (name: string, lane) =>
    budget.spend(lane, async () => {
      sent.push(name);
      const fullAt = clock.now() + (1 - level() / LIMIT) * MINUTE;
      const headers = new Headers({
        'ratelimit-limit': String(LIMIT),
        'ratelimit-remaining': String(Math.floor(level())),
        'ratelimit-reset': String(Math.ceil(fullAt / SECOND)),
      });
      return { status: 200, headers, body: null };
    });
  await ask('first', ONLY_LANE);
  const askMany = (name: string, lane, times: number) =>
    Promise.all(Array.from({ length: times }, () => ask(name, lane)));
  return { clock, sent, ask, askMany };
}

test('lanes take turns, however many requests one has waiting', async () => {
  const { sent, askMany } = await budgetWith(LIMIT);
  await Promise.all([askMany('many', laneOf(0), 30), askMany('few', laneOf(0), 3)]);
  expect(sent.lastIndexOf('few')).toBeLessThanOrEqual(8);
});

test('a lane that must leave much waits, and holds up no other', async () => {
  const { clock, sent, askMany } = await budgetWith(LIMIT / 2);
  const beyond = askMany('beyond', laneOf(LEAVES.beyond), 5);
  await askMany('within', laneOf(LEAVES.measuring), 20);
  expect(sent).not.toContain('beyond');
  await whileTimePasses(clock, beyond, SECOND);
  expect(clock.now()).toBeGreaterThan(MINUTE / 4);
});

test('a bucket that has run low is used as it refills, not only once it is full', async () => {
  const { clock, askMany } = await budgetWith(40);
  await whileTimePasses(clock, askMany('scan', ONLY_LANE, 20));
  expect(clock.now()).toBeGreaterThan(SECOND);
  expect(clock.now()).toBeLessThan(MINUTE / 2);
});

test("the server's scan leaves room for a rescan, and goes on beside any number of them", async () => {
  const { clock, sent, askMany } = await budgetWith(LIMIT * LEAVES.matching);
  const scan = askMany('scan', SERVERS_LANE, 30);
  await askMany('rescan', laneOf(LEAVES.measuring), 110);
  expect(sent.filter((name) => name === 'scan')).toHaveLength(1);

  for (let member = 0; member < 500; member++) void askMany('crowd', laneOf(LEAVES.measuring), 1);
  await whileTimePasses(clock, scan, SECOND / 20);
  expect(sent.filter((name) => name === 'crowd').length).toBeLessThan(200);
});
