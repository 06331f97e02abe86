import { expect, onTestFinished } from 'vitest';
import { MINUTE, SECOND } from '../../src/core/base/clock.ts';
import { lastSpokenIn } from '../../src/store/last-spoken.ts';
import { openPostgresStore } from '../../src/store/postgres.ts';
import { connectRedis } from '../../src/store/redis/connect.ts';
import { sendLimitInRedis } from '../../src/store/redis/send-limit.ts';
import { fakeClock } from '../support/fake-clock.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';

const servers = serversOfThisFile();
const channels = (count: number) => Array.from({ length: count }, (_, index) => `c${index}`);

async function limitRig(perWindow = 20) {
  const urls = await (await servers()).freshDatabases();
  const redis = await connectRedis(urls.REDIS_URL);
  const store = await openPostgresStore(urls.DATABASE_URL, Buffer.alloc(32));
  onTestFinished(() => store.close().finally(() => redis.disconnect()));
  const clock = fakeClock();
  const records = store.channel('host');

  /** Each as an instance that has just started, and so remembers nothing itself. */
  async function granted(channel: string, from = records) {
    const writes = [];
    const saveRecord = (...args) => (writes[0] = from.saveRecord(...args));
    const lastSpoken = lastSpokenIn({ ...from, saveRecord }, clock, () => undefined);
    const wait = await sendLimitInRedis(redis, channel, perWindow, lastSpoken).reserve();
    await Promise.all(writes);
    return wait === 0;
  }
  async function grantedOf(names: string[]) {
    let count = 0;
    for (const name of names) count += Number(await granted(name));
    return count;
  }
  /** Redis has a clock of its own, so what it holds is made older instead. */
  async function pass(time: number) {
    await clock.advance(time);
    for (const key of await redis.keys('bestgame:sen*')) {
      const name = key.replace('bestgame:', '');
      for (const id of await redis.zrange(name, 0, -1)) await redis.zincrby(name, -time, id);
    }
  }
  return { redis, records, granted, grantedOf, pass };
}

hostedTest('a busy channel cannot use up the limit, which holds for all together', async () => {
  const { granted, grantedOf, pass } = await limitRig(8);
  let busy = 0;
  for (; await granted('busy'); busy++) await pass(1500);
  expect(busy).toBe(6);
  expect(await grantedOf(channels(3))).toBe(2);
});

hostedTest(
  'channels that have had their reply take no share from one that asks again',
  async () => {
    const { grantedOf, pass } = await limitRig();
    expect(await grantedOf(channels(11))).toBe(11);
    for (let again = 0; again < 3; again++) {
      await pass(1500);
      expect(await grantedOf(['c0'])).toBe(1);
    }
  },
);

hostedTest('when many wait, the room goes to those that have had least, and is used', async () => {
  const { redis, granted, grantedOf, pass } = await limitRig();
  await grantedOf(channels(11));
  await pass(1500);
  await granted('c0');
  await pass(1500);
  const stillWaiting = channels(11).flatMap((name) => [Date.now() + MINUTE, name]);
  await redis.zadd('sending', ...stillWaiting);
  expect(await granted('c0')).toBe(false);
  expect(await grantedOf(channels(11).slice(1))).toBe(3);
});

async function restart(redis) {
  const engine = (await servers()).redis;
  await engine.stop();
  await engine.start();
  await expect.poll(() => redis.ping()).toBe('PONG');
}

hostedTest.each([
  ['is flushed', (redis) => redis.flushall()],
  ['evicts the window', (redis) => redis.del('sent')],
  ['restarts empty', restart],
  ['starts from an older snapshot', restart, (redis) => redis.save()],
  // As a replica does when it is promoted.
  [
    'begins a new line of replication',
    (redis) =>
      redis.replicaof('127.0.0.1', redis.options.port).then(() => redis.replicaof('no', 'one')),
  ],
])('when Redis %s, the window counts as full until it has passed', async (_, lose, before?) => {
  const { redis, granted, grantedOf, pass } = await limitRig();
  await granted('early');
  await before?.(redis);
  expect(await grantedOf(channels(5))).toBe(5);
  await lose(redis);
  expect(await granted('next')).toBe(false);
  await pass(33 * SECOND);
  expect(await grantedOf(channels(25))).toBe(20);
});

hostedTest('a new server replies at once, and so does a quiet one that lost Redis', async () => {
  const { redis, granted, pass } = await limitRig();
  expect(await granted('first')).toBe(true);
  await pass(33 * SECOND);
  await redis.flushdb();
  expect(await granted('second')).toBe(true);
});

hostedTest('a lost window counts as full when PostgreSQL cannot say either', async () => {
  const { records, granted } = await limitRig();
  const away = { ...records, record: () => Promise.reject(new Error('away')) };
  expect(await granted('first', away)).toBe(false);
});

hostedTest('what an instance of the released version has sent still counts', async () => {
  const { redis, grantedOf } = await limitRig();
  await redis.zadd('sent', ...channels(18).flatMap((id) => [Date.now(), id]));
  expect(await grantedOf(channels(5))).toBe(2);
});
