// One thread serves all members, and a request can cost it seconds: a large library's, or many small
// ones together. So jobs of one kind go one at a time, and beyond an allowance they rest in between.
import { SECOND, sleep, timeLeft, type Clock } from '../../core/base/clock.ts';
import { createQueue, type Queue } from '../../core/base/concurrency.ts';
import { Refusal } from '../../dashboard/errors.ts';

/** The part of the thread's time that one kind may take in the long run, and what it can save up. */
const ALLOWANCE = { share: 0.2, saved: 10 * SECOND };
/** For a rest, and for the job before, which may hang on a connection that has gone silent. */
const LONGEST_WAIT = 20 * SECOND;
const MOST_WAITING = 100;

interface Account {
  inTurn: Queue;
  jobs: number;
  /** From this time, it takes so long until the allowance is whole again. */
  chargedAt: number;
  refill: number;
}

export type TakeTurn = (kind: string, job: () => Promise<unknown>) => Promise<void>;

/** How long the thread has worked. It does not tell for whom, so a job pays for all while it runs. */
const threadTime = (): number => performance.eventLoopUtilization().active;

export function sharingTheThread(clock: Clock, worked = threadTime): TakeTurn {
  const accounts = new Map<string, Account>();
  const free = ALLOWANCE.saved / ALLOWANCE.share;
  const refillOf = ({ chargedAt, refill }: Account): number => timeLeft(clock, chargedAt, refill);

  function open(kind: string): Account {
    for (const [other, account] of accounts) {
      if (account.jobs === 0 && refillOf(account) === 0) accounts.delete(other);
    }
    const account = { inTurn: createQueue(), jobs: 0, chargedAt: 0, refill: 0 };
    accounts.set(kind, account);
    return account;
  }

  async function run(account: Account, job: () => Promise<unknown>): Promise<void> {
    const rest = refillOf(account) - free;
    if (rest > 0) await sleep(clock, rest);
    const before = worked();
    await new Promise((resolve, reject) => {
      const working = job();
      void working.finally(clock.after(LONGEST_WAIT, () => resolve(null))).then(resolve, reject);
    }).finally(() => {
      const refill = refillOf(account) + (worked() - before) / ALLOWANCE.share;
      account.refill = Math.min(refill, free + LONGEST_WAIT);
      account.chargedAt = clock.now();
    });
  }

  return async (kind, job) => {
    const account = accounts.get(kind) ?? open(kind);
    if (account.jobs > MOST_WAITING) {
      throw new Refusal(
        429,
        'Too many such requests of your channel are waiting.',
        'Close other tabs of the dashboard, or have your script ask less often.',
      );
    }
    account.jobs++;
    await account.inTurn(() => run(account, job)).finally(() => account.jobs--);
  };
}
