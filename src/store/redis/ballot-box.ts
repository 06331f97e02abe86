import { HOUR } from '../../core/base/clock.ts';
import type { BallotBox, Vote, VoteCount } from '../../core/show/ballot-box.ts';
import { newSalt, voterHash } from '../ballot-box.ts';
import { runScript, type Redis } from './connect.ts';

/** Longer than any vote. Should no instance be left to close one, its voters still go. */
const KEPT_AT_MOST = HOUR;

// One hash holds the vote, its salt, each option's count (`n:0`) and each voter's choice (`v:hash`).
const OPEN = `
  if redis.call('exists', KEYS[1]) == 1 then return 0 end
  redis.call('hset', KEYS[1], 'vote', ARGV[1], 'salt', ARGV[2])
  return redis.call('pexpire', KEYS[1], ARGV[3])`;

const CAST = `
  if redis.call('hget', KEYS[1], 'salt') ~= ARGV[1] then return end
  local before = redis.call('hget', KEYS[1], 'v:' .. ARGV[2])
  if before then redis.call('hincrby', KEYS[1], 'n:' .. before, -1) end
  redis.call('hincrby', KEYS[1], 'n:' .. ARGV[3], 1)
  redis.call('hset', KEYS[1], 'v:' .. ARGV[2], ARGV[3])`;

const COUNT = `
  local fields = redis.call('hmget', KEYS[1], 'vote', 'salt', 'n:0', 'n:1', 'n:2', 'n:3', 'n:4')
  if ARGV[1] == 'close' then redis.call('unlink', KEYS[1]) end
  return fields`;

export function ballotBoxInRedis(redis: Redis, channelId: string): BallotBox {
  const keys = [`vote:${channelId}`];
  /** Of the vote that was last counted. A ballot for an older one is ignored. */
  let salt = '';

  async function count(then: 'keep' | 'close'): Promise<VoteCount | null> {
    const [stored, storedSalt, ...counts] = await runScript<(string | null)[]>(
      redis,
      COUNT,
      keys,
      then,
    );
    salt = storedSalt ?? '';
    if (!stored) return null;
    const vote = JSON.parse(stored) as Vote;
    return { ...vote, votes: vote.options.map((_, option) => Number(counts[option])) };
  }

  return {
    open: async (vote) =>
      (await runScript<number>(
        redis,
        OPEN,
        keys,
        JSON.stringify(vote),
        newSalt(),
        KEPT_AT_MOST,
      )) === 1,
    cast: (voterId, option) => runScript(redis, CAST, keys, salt, voterHash(salt, voterId), option),
    count: () => count('keep'),
    close: () => count('close'),
  };
}

export async function channelsWithOpenVote(redis: Redis): Promise<string[]> {
  // Unlike a key, a pattern is not given the prefix.
  const start = `${redis.options.keyPrefix ?? ''}vote:`;
  const keys: string[] = [];
  for await (const some of redis.scanStream({ match: `${start}*`, count: 1000 })) {
    keys.push(...(some as string[]));
  }
  return keys.map((key) => key.slice(start.length));
}
