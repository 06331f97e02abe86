import Database from 'better-sqlite3';
import { Kysely } from 'kysely';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, Problem } from '../core/problem.ts';
import type { BallotBox } from '../core/show/ballot-box.ts';
import type { Store } from '../core/store.ts';
import { openBallotBox } from './ballot-box.ts';
import { categoryStore } from './categories.ts';
import { channelStore } from './channel.ts';
import { createCipher } from './cipher.ts';
import { tryLock, withFileLock, type Release } from './file-lock.ts';
import { pruneHistory } from './history-writes.ts';
import { historyStore } from './history.ts';
import { loadKeyFile } from './key-file.ts';
import { migrate } from './migrate.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { readingStore } from './readings.ts';
import type { Tables } from './schema.ts';
import { SharedFileDialect } from './sqlite-dialect.ts';

export interface SqliteStore extends Store {
  /** Holds the lock until it is released or the process ends. Null when it is taken. */
  tryLock(name: string): Release | null;
  /** Whether another process has written since the last call. */
  changedElsewhere(): boolean;
  ballotBox(channelId: string): Promise<BallotBox>;
  close(): Promise<void>;
}

async function openDatabase(file: Database.Database): Promise<Kysely<Tables>> {
  const db = new Kysely<Tables>({ dialect: new SharedFileDialect(file) });
  try {
    await migrate(file, db as Kysely<unknown>, MIGRATIONS);
    file.pragma('journal_mode = WAL');
    // Deleted tokens and voters' hashes are overwritten, not left in free pages.
    file.pragma('secure_delete = ON');
    return db;
  } catch (error) {
    file.close();
    throw error;
  }
}

async function open(dataDir: string, givenKey: Buffer | undefined): Promise<SqliteStore> {
  await mkdir(join(dataDir, 'locks'), { recursive: true, mode: 0o700 });
  const lockPath = (name: string): string => join(dataDir, 'locks', name);

  const { file, db, cipher } = await withFileLock(lockPath('open'), async () => {
    const cipher = createCipher(givenKey ?? (await loadKeyFile(join(dataDir, 'secret.key'))));
    const file = new Database(join(dataDir, 'bestgame.db'));
    return { file, db: await openDatabase(file), cipher };
  });
  const dataVersion = file.prepare('pragma data_version').pluck();
  let seenVersion = dataVersion.get();

  return {
    categories: categoryStore(db),
    readings: readingStore(db),
    history: historyStore(db),
    channel: (id) => channelStore(db, cipher, id),
    async prune(before) {
      await pruneHistory(db, before);
      await db.deleteFrom('readings').where('taken_at', '<', before).execute();
      await db.deleteFrom('own_streams').where('taken_at', '<', before).execute();
    },
    withLock: (name, work) => withFileLock(lockPath(name), work),
    ballotBox: (id) => openBallotBox(db, id),
    tryLock: (name) => tryLock(lockPath(name)),
    changedElsewhere() {
      const last = seenVersion;
      seenVersion = dataVersion.get();
      return seenVersion !== last;
    },
    async close() {
      await db.destroy();
      file.close();
    },
  };
}

/** Without a key, one is made and kept in the folder. */
export async function openSqliteStore(dataDir: string, key?: Buffer): Promise<SqliteStore> {
  try {
    return await open(dataDir, key);
  } catch (error) {
    if (error instanceof Problem) throw error;
    throw new Problem(
      `The data in ${dataDir} could not be opened: ${messageOf(error)}.`,
      'Check that the folder is yours and the disk has room, or set BESTGAME_DATA_DIR to another.',
      { cause: error },
    );
  }
}
