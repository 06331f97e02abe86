import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { SECOND } from '../core/base/clock.ts';
import { messageOf, Problem } from '../core/base/problem.ts';
import type { HostingStore } from '../core/hosting/hosting-store.ts';
import { createCipher } from './cipher.ts';
import { hostingStore } from './hosting.ts';
import { guardChannelRows } from './members-only.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { postgresLocks, type Locks } from './postgres-locks.ts';
import { storeOn } from './queries.ts';
import type { Tables } from './schema.ts';
import type { Store } from './store.ts';

export interface PostgresStore extends Store, HostingStore, Locks {
  ping(): Promise<void>;
  close(): Promise<void>;
}

const OLDEST_VERSION = 15;
const { INT8, NUMERIC } = pg.types.builtins;

function createPool(connectionString: string): pg.Pool {
  const types = new pg.TypeOverrides();
  // Times and sums are far below 2^53.
  for (const type of [INT8, NUMERIC]) types.setTypeParser(type, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: 10 * SECOND,
    keepAlive: true,
  });
  // When the server restarts, the query in hand fails and the pool connects anew. Unheard, the
  // same error would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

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

export async function openPostgresStore(url: string, key: Buffer): Promise<PostgresStore> {
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: createPool(url) }) });
  try {
    await migrate(db as Kysely<unknown>);
  } catch (error) {
    await db.destroy();
    throw error instanceof Problem
      ? error
      : new Problem(
          `PostgreSQL could not be used: ${messageOf(error)}.`,
          'Check DATABASE_URL, and that the server runs.',
        );
  }

  // Locks have their own connections, or their holders could starve their own queries.
  const lockPool = createPool(url);
  const locks = postgresLocks(lockPool);
  const store = storeOn(db, createCipher(key), locks.withLock);
  return {
    ...store,
    ...hostingStore(db),
    ...locks,
    // A day's row is read, changed and written back, so two instances must not do it at once.
    history: {
      ...store.history,
      add: (...args) => locks.withLock('history', () => store.history.add(...args)),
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
