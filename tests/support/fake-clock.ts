import { setImmediate } from 'node:timers/promises';

/** A clock that moves only when told to. It starts at the real time, which twurple checks. */
export function fakeClock(start = Date.now()) {
  let now = start;
  let elapsed = 0;
  const timers = new Set<{ at: number; callback: () => void }>();

  function moveTo(target: number) {
    now += target - elapsed;
    elapsed = target;
  }

  return {
    now: () => now,
    after(delay: number, callback: () => void) {
      const timer = { at: elapsed + delay, callback };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    /** Fires the timers that fall due, in order, and lets the work that each starts go on. */
    async advance(length: number) {
      const end = elapsed + length;
      for (;;) {
        await setImmediate();
        const [next] = [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
        if (!next) return moveTo(end);
        timers.delete(next);
        moveTo(Math.max(elapsed, next.at));
        next.callback();
      }
    },
    /** The time changes and no timer notices, as when a PC sleeps or its clock is set. */
    jump: (length: number) => void (now += length),
    timers: () => timers.size,
  };
}

export type FakeClock = ReturnType<typeof fakeClock>;

/** Moves the clock in small steps, with real I/O in between, until the work has ended. */
export async function whileTimePasses<T>(clock: FakeClock, work: Promise<T>, step = 100) {
  let ended = false;
  const result = work.finally(() => (ended = true));
  result.catch(() => undefined);
  while (!ended) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    if (!ended) await clock.advance(step);
  }
  return result;
}
