// A channel's chatters, for all instances. Each is a mark with the time at which it was last heard.
import { createHmac } from 'node:crypto';
import { HOUR } from '../../core/base/clock.ts';
import type { Heard } from '../../core/my-streams/chatters.ts';
import { runScript, type Redis } from './connect.ts';

/** Enough to tell a chat's people apart, and too few to name one: dozens of accounts share each. */
const MARK_BYTES = 3;
/** After the last message or count. */
const KEPT_FOR = HOUR;

/** `since` is in the same set, below every time, so that it is lost whenever the marks are. */
const COUNT = `
  redis.call('zadd', KEYS[1], 'nx', '-' .. ARGV[2], 'since')
  redis.call('zremrangebyscore', KEYS[1], 0, '(' .. ARGV[1])
  redis.call('pexpire', KEYS[1], ARGV[3])
  return { redis.call('zcard', KEYS[1]) - 1, redis.call('zscore', KEYS[1], 'since') }`;

export function chattersInRedis(redis: Redis, channelId: string, secret: Buffer) {
  const key = `chatters:${channelId}`;
  return {
    async hear(userId: string, now: number): Promise<void> {
      const hash = createHmac('sha256', secret).update(`${key}:${userId}`).digest();
      const mark = hash.toString('hex', 0, MARK_BYTES);
      await redis.multi().zadd(key, now, mark).pexpire(key, KEPT_FOR).exec();
    },
    /** Forgets those who last chatted before that time. */
    async from(time: number, now: number): Promise<Heard> {
      const [count, since] = await runScript<[number, string]>(
        redis,
        COUNT,
        [key],
        time,
        now,
        KEPT_FOR,
      );
      return { count, since: -Number(since) };
    },
    async forget(): Promise<void> {
      await redis.del(key);
    },
  };
}
