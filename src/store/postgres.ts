import { Kysely, PostgresDialect, sql, type PostgresPool } from 'kysely';
import { chunks } from '../core/base/lists.ts';
import { messageOf, Problem } from '../core/base/problem.ts';
import type { HostingStore } from '../core/hosting/hosting-store.ts';
import type { LiveChannelStore } from '../core/my-streams/live-channels.ts';
import { createCipher } from './cipher.ts';
import { eachTurn } from './gathering.ts';
import { hostingStore } from './hosting.ts';
import { guardChannelRows } from './members-only.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { postgresLocks, type Locks } from './postgres-locks.ts';
import { createPool, PATIENT, type Pool } from './postgres-pool.ts';
import { storeOn } from './queries.ts';
import type { Tables } from './schema.ts';
import type { Store } from './store.ts';
import { liveChannelStore } from './stream-logs.ts';

export interface PostgresStore extends Store, HostingStore, LiveChannelStore, Locks {
  ping(): Promise<void>;
  close(): Promise<void>;
}

const OLDEST_VERSION = 15;
/** Samples of history. A rescan waits for no more than these of a large scan or an import. */
const ADDED_IN_A_TURN = 200;

// Kysely's type for a pool also has cursors, which no query here uses.
const queriesOn = <Schema>(pool: Pool): Kysely<Schema> =>
  new Kysely({ dialect: new PostgresDialect({ pool: pool as unknown as PostgresPool }) });

/** All in one transaction, which instances that start together take in turn. */
const migrate = (db: Kysely<unknown>): Promise<void> =>
  db.transaction().execute(async (tx) => {
    const number = async (query: string): Promise<number> =>
      (await sql.raw<{ value: number | null }>(query).execute(tx)).rows[0]?.value ?? 0;
    if (
      (await number("select current_setting('server_version_num')::int / 10000 as value")) <
      OLDEST_VERSION
    ) {
      throw new Problem('This PostgreSQL is too old.', `Use version ${OLDEST_VERSION} or later.`);
    }
    await sql`select pg_advisory_xact_lock(hashtextextended('bestgame:migrate', 0))`.execute(tx);
    await sql`create table if not exists migrations (version integer primary key)`.execute(tx);
    const version = await number('select max(version) as value from migrations');
    if (version > MIGRATIONS.length) {
      throw new Problem(
        'The database was made by a newer version of bestgame, and has not been touched.',
        'Update bestgame.',
      );
    }
    for (const [index, migration] of [...MIGRATIONS.entries()].slice(version)) {
      await migration(tx);
      await sql`insert into migrations values (${index + 1})`.execute(tx);
    }
    if (version < MIGRATIONS.length) await guardChannelRows(tx);
  });

export async function openPostgresStore(
  url: string,
  key: Buffer,
  deadlines = PATIENT,
): Promise<PostgresStore> {
  const migrating = queriesOn(createPool(url, { ...deadlines, query: PATIENT.query }));
  try {
    await migrate(migrating);
  } catch (error) {
    throw error instanceof Problem
      ? error
      : new Problem(
          `PostgreSQL could not be used: ${messageOf(error).replace(/\.$/, '')}.`,
          'Check DATABASE_URL, and that the server runs.',
        );
  } finally {
    await migrating.destroy();
  }

  // Locks have their own connections, or their holders could starve their own queries.
  const lockPool = createPool(url, deadlines);
  const locks = postgresLocks(lockPool, deadlines);
  const db = queriesOn<Tables>(createPool(url, deadlines, locks.checkLocks));
  const store = storeOn(db, createCipher(key), locks.withLock, eachTurn(locks.checkLocks));
  return {
    ...store,
    ...hostingStore(db),
    ...liveChannelStore(db),
    ...locks,
    // A day's row is read, changed and written back, so two instances must not do it at once.
    history: {
      ...store.history,
      async add(language, samples, interval) {
        let kept = 0;
        for (const some of chunks(samples, ADDED_IN_A_TURN)) {
          kept += await locks.withLock('history', () =>
            store.history.add(language, some, interval),
          );
        }
        return kept;
      },
    },
    prune: (before) => locks.withLock('history', () => store.prune(before)),
    async ping() {
      await sql`select 1`.execute(db);
    },
    async close() {
      await Promise.all([db.destroy(), lockPool.end()]);
    },
  };
}
