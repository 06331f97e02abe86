import { timeLeft, type Clock } from './clock.ts';

export interface Claim {
  key: string;
  /** How long nobody else gets the key. */
  length: number;
}

/** Cooldowns, and anything else that must happen at most once in a while. */
export interface Claims {
  /** Takes all of the keys or none. Resolves with 0 when it did, else with the time to wait. */
  take(...claims: Claim[]): Promise<number>;
}

const FIRST_SWEEP_AT = 1024;

/** For one process. */
export function claimsInMemory(clock: Clock): Claims {
  const held = new Map<string, { since: number; length: number }>();
  let sweepAt = FIRST_SWEEP_AT;

  function wait(key: string): number {
    const claim = held.get(key);
    return claim ? timeLeft(clock, claim.since, claim.length) : 0;
  }

  function sweep(): void {
    for (const key of held.keys()) if (wait(key) === 0) held.delete(key);
    sweepAt = Math.max(FIRST_SWEEP_AT, held.size * 2);
  }

  return {
    take(...claims) {
      const longest = Math.max(0, ...claims.map(({ key }) => wait(key)));
      if (longest === 0)
        for (const { key, length } of claims) held.set(key, { since: clock.now(), length });
      if (held.size >= sweepAt) sweep();
      return Promise.resolve(longest);
    },
  };
}
