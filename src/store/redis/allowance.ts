// A bucket that refills evenly, which all instances draw on. Its key holds when it is full again.
import { MINUTE } from '../../core/base/clock.ts';
import { NOW, runScript, type Redis } from './connect.ts';

export interface AllowanceRule {
  perMinute: number;
  /** How much can be saved up, and how much owed. */
  most: number;
}

/** Each resolves with 0 if something was left, else with how long it takes until something is. */
export interface Allowance {
  wait(): Promise<number>;
  /** Takes one if there is one. */
  take(): Promise<number>;
  /** Takes one in any case. What is owed delays the next. */
  charge(): Promise<number>;
}

const DRAW = `
  local each, most, how = tonumber(ARGV[1]), tonumber(ARGV[2]), ARGV[3]
  ${NOW}
  local used = math.max(0, (redis.call('get', KEYS[1]) or 0) - now)
  local wait = math.max(0, used - (most - 1) * each)
  if how == 'charge' or (how == 'take' and wait == 0) then
    used = math.ceil(math.min(used + each, 2 * most * each))
    redis.call('set', KEYS[1], now + used, 'px', used)
  end
  return math.ceil(wait)`;

export function allowanceInRedis(redis: Redis, name: string, rule: AllowanceRule): Allowance {
  const draw = (how: keyof Allowance) => (): Promise<number> =>
    runScript(redis, DRAW, [`allowance:${name}`], MINUTE / rule.perMinute, rule.most, how);
  return { wait: draw('wait'), take: draw('take'), charge: draw('charge') };
}
