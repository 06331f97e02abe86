import type { Redis } from './connect.ts';

const KEYS_AT_ONCE = 1000;

/** Deletes a channel's keys, which are all named `kind:channel` or `kind:channel:more`. */
export async function forgetChannel(redis: Redis, channelId: string): Promise<void> {
  // The client puts its prefix before keys, but not before patterns, nor takes it off what they find.
  const prefix = redis.options.keyPrefix ?? '';
  const found = redis.scanStream({ match: `${prefix}*:${channelId}*`, count: KEYS_AT_ONCE });
  for await (const some of found as AsyncIterable<string[]>) {
    const keys = some
      .map((key) => key.slice(prefix.length))
      .filter((key) => key.split(':')[1] === channelId);
    if (keys.length > 0) await redis.unlink(keys);
  }
}
