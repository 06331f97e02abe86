import { expect, onTestFinished } from 'vitest';
import { ballotBoxInRedis } from '../../src/store/redis/ballot-box.ts';
import { claimsInRedis } from '../../src/store/redis/claims.ts';
import { connectRedis } from '../../src/store/redis/connect.ts';
import { pulseCounterInRedis } from '../../src/store/redis/pulse-counter.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';

const servers = serversOfThisFile();

async function connect() {
  const redis = await connectRedis((await (await servers()).freshDatabases()).REDIS_URL);
  onTestFinished(() => redis.disconnect());
  return redis;
}

hostedTest('claims are taken all or none, in each channel apart', async () => {
  const redis = await connect();
  const claim = (key: string) => ({ key, length: 600_000 });
  const [mine, theirs] = [claimsInRedis(redis, '1'), claimsInRedis(redis, '2')];
  expect(await mine.take(claim('a'), { key: 'none', length: 0 })).toBe(0);
  expect(await mine.take(claim('a'), claim('b'))).toBeGreaterThan(0);
  expect([await mine.take(claim('b')), await theirs.take(claim('a'))]).toEqual([0, 0]);
});

hostedTest(
  'a vote is counted exactly across instances, closed by one, and leaves no voter behind',
  async () => {
    const redis = await connect();
    const [one, other] = [ballotBoxInRedis(redis, '1'), ballotBoxInRedis(redis, '1')];
    const vote = { options: [{ id: 'a' }, { id: 'b' }], openedAt: 1, endsAt: 2 };
    expect([await one.open(vote), await other.open(vote)]).toEqual([true, false]);
    await Promise.all([one.count(), other.count()]);
    await Promise.all([one.cast('123456', 0), one.cast('234567', 1), other.cast('123456', 1)]);
    expect(JSON.stringify(await redis.hgetall('vote:1'))).not.toContain('123456');

    expect(await Promise.all([one.close(), other.close()])).toEqual([
      { ...vote, votes: [0, 2] },
      null,
    ]);
    await one.cast('345678', 0);
    expect(await redis.dbsize()).toBe(0);
  },
);

hostedTest('the pulse forgets the slices that have left its window', async () => {
  const counter = pulseCounterInRedis(await connect(), '1');
  await Promise.all([counter.add('for', 10), counter.add('for', 11), counter.add('against', 12)]);
  expect([await counter.total(11), await counter.total(0)]).toEqual(
    Array(2).fill({ for: 1, against: 1 }),
  );
});
