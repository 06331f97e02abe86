// Advisory locks, which PostgreSQL releases when their holder's connection ends or goes silent.
// Another may then take the lock, so the work that ran under it must stop.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createQueue, singleFlight, type Queue } from '../core/base/concurrency.ts';
import { codeOf } from '../core/base/problem.ts';
import type { WithLock } from '../core/base/storage.ts';
import type { Connection, Deadlines, Pool } from './postgres-pool.ts';

export interface Locks {
  withLock: WithLock;
  /** Does the work unless another holds the lock. */
  unlessLocked: (name: string, work: () => Promise<void>) => Promise<void>;
  /** Throws when it is called, at any depth, from work whose lock is lost. */
  checkLocks: () => void;
}

const KEY = "hashtextextended('bestgame:' || $1, 0)";
const TIMED_OUT = '57014';
/** The holder gives a lock up well before PostgreSQL would hand it to another. */
const TRUSTED_PART = 2 / 3;

interface Lease {
  check(): void;
  /** What the work has set going may outlive it, and is then under no lock. */
  end(): void;
  isEnded: () => boolean;
}

function keepLease(connection: Connection, name: string, deadlines: Deadlines): Lease {
  let state: 'held' | 'lost' | 'ended' = 'held';
  let confirmedAt = performance.now();
  const lose = (): void => void (state = state === 'held' ? 'lost' : state);
  const confirm = singleFlight(async () => {
    const askedAt = performance.now();
    await connection.query('select 1');
    confirmedAt = askedAt;
  });
  const timer = setInterval(() => void confirm().catch(lose), deadlines.answer / 2);
  const stopListening = connection.onEnd(lose);
  return {
    check() {
      if (performance.now() - confirmedAt > TRUSTED_PART * deadlines.abandoned) lose();
      if (state !== 'lost') return;
      throw new Error(`PostgreSQL's lock on "${name}" was lost, so that work has stopped.`);
    },
    end() {
      state = 'ended';
      clearInterval(timer);
      stopListening();
    },
    isEnded: () => state === 'ended',
  };
}

export function postgresLocks(pool: Pool, deadlines: Deadlines): Locks {
  /** Callers in this process wait here for a name, not each on a connection of their own. */
  const lines = new Map<string, { inTurn: Queue; waiting: number }>();
  const leases = new AsyncLocalStorage<readonly Lease[]>();
  const checkLocks = (): void => leases.getStore()?.forEach((lease) => lease.check());

  /** Null when `take` did not get the lock. */
  async function holding<T>(
    name: string,
    take: (connection: Connection) => Promise<boolean>,
    work: () => Promise<T>,
  ): Promise<{ result: T } | null> {
    checkLocks();
    const connection = await pool.connect();
    let lease: Lease | undefined;
    try {
      await connection.query('begin');
      if (!(await take(connection))) return null;
      lease = keepLease(connection, name, deadlines);
      const outer = leases.getStore()?.filter(({ isEnded }) => !isEnded()) ?? [];
      const result = await leases.run([...outer, lease], work);
      // The work may have passed over the refusals, and must not count as done.
      lease.check();
      return { result };
    } finally {
      lease?.end();
      const broken = await connection.query('rollback').then(
        () => false,
        () => true,
      );
      connection.release(broken);
    }
  }

  /** A holder that is alive may take longer than any query, so the wait begins again. */
  async function waitFor<T>(name: string, work: () => Promise<T>): Promise<T> {
    const take = (connection: Connection): Promise<boolean> =>
      connection.query(`select pg_advisory_xact_lock(${KEY})`, [name]).then(
        () => true,
        (error: unknown) => {
          if (codeOf(error) === TIMED_OUT) return false;
          throw error;
        },
      );
    for (;;) {
      const done = await holding(name, take, work);
      if (done) return done.result;
    }
  }

  return {
    checkLocks,

    async withLock(name, work) {
      const line = lines.get(name) ?? { inTurn: createQueue(), waiting: 0 };
      lines.set(name, line);
      line.waiting++;
      try {
        return await line.inTurn(() => waitFor(name, work));
      } finally {
        if (--line.waiting === 0) lines.delete(name);
      }
    },

    async unlessLocked(name, work) {
      const tryLock = `select pg_try_advisory_xact_lock(${KEY}) as got`;
      const take = async (connection: Connection): Promise<boolean> =>
        (await connection.query<{ got: boolean }>(tryLock, [name])).rows[0]?.got === true;
      await holding(name, take, work);
    },
  };
}
