import { runScript, type Redis } from './connect.ts';

/** Short-lived values that all instances see: sign-in states, pairing codes, who is online. */
export interface Notes {
  set(key: string, value: string, lifetime: number): Promise<void>;
  get(key: string): Promise<string | null>;
  /** Only one caller gets the value. */
  take(key: string): Promise<string | null>;
  /** Sets the value again, unless another has replaced it. False when one has. */
  renew(key: string, value: string, lifetime: number): Promise<boolean>;
  /** Deletes the value, unless another has replaced it. */
  withdraw(key: string, value: string): Promise<void>;
}

const RENEW = `
  if (redis.call('get', KEYS[1]) or ARGV[1]) ~= ARGV[1] then return 0 end
  redis.call('set', KEYS[1], ARGV[1], 'px', ARGV[2])
  return 1`;
const WITHDRAW = `if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('del', KEYS[1]) end`;

export const notesInRedis = (redis: Redis): Notes => ({
  async set(key, value, lifetime) {
    await redis.set(`note:${key}`, value, 'PX', lifetime);
  },
  get: (key) => redis.get(`note:${key}`),
  take: (key) => redis.getdel(`note:${key}`),
  renew: async (key, value, lifetime) =>
    (await runScript<number>(redis, RENEW, [`note:${key}`], value, lifetime)) === 1,
  withdraw: (key, value) => runScript(redis, WITHDRAW, [`note:${key}`], value),
});
