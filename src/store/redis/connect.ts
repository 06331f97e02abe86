import { Redis } from 'ioredis';
import { SECOND } from '../../core/base/clock.ts';
import { messageOf, Problem } from '../../core/base/problem.ts';

export type { Redis };

export const ANSWER_WITHIN = 5 * SECOND;

/** It reconnects for ever. Meanwhile commands wait a few seconds, and then fail. */
export async function connectRedis(url: string): Promise<Redis> {
  const redis = new Redis(url, {
    keyPrefix: 'bestgame:',
    lazyConnect: true,
    connectTimeout: ANSWER_WITHIN,
    commandTimeout: ANSWER_WITHIN,
    // A connection that has gone silent would otherwise be kept, though a new one may work.
    socketTimeout: 2 * ANSWER_WITHIN,
    retryStrategy: (tries) => Math.min(tries * 100, SECOND),
  });
  let cause: unknown;
  redis.on('error', (error) => (cause = error));
  try {
    await redis.connect();
    return redis;
  } catch (error) {
    redis.disconnect();
    throw new Problem(
      `Redis could not be reached: ${messageOf(cause ?? error)}.`,
      'Check REDIS_URL, and that the server runs.',
    );
  }
}

/** Runs a Lua script, which Redis does in one piece. */
export const runScript = <Result>(
  redis: Redis,
  script: string,
  keys: readonly string[],
  ...args: (string | number)[]
): Promise<Result> => redis.eval(script, keys.length, ...keys, ...args) as Promise<Result>;

/** Lua that sets `now` by Redis's clock, which all instances share. */
export const NOW = `
  local time = redis.call('time')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)`;
