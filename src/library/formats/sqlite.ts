import Database from 'better-sqlite3';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { inSlices } from '../../core/base/in-slices.ts';
import { codeOf, Problem } from '../../core/base/problem.ts';
import type { SourceReading } from '../../core/library/sources.ts';
import { inScratchFolder, onDisk, stampOf, statFile } from '../machine/disk.ts';
import { FormatError, naming } from './format-error.ts';

const ATTEMPTS = 3;
const MAX_GIGABYTES = 4;
const MAX_ROWS = 500_000;

type Row = Record<string, unknown>;

/** One launcher's kind of database. */
export interface DatabaseFormat {
  of: string;
  /** A table, or a column of it, that tells this kind from the others. */
  table: string;
  column?: string;
  /** Tables and columns come and go between versions: a table that is missing has no rows. */
  read(
    rowsOf: (table: string) => Promise<Row[]>,
    path: string,
    database: Database.Database,
  ): Promise<SourceReading>;
}

/** The newest rows are only in the `-wal` log. */
export const filesOfDatabase = (path: string): string[] => [path, `${path}-wal`];

/** Reads a database as the first of the formats that it fits. */
export const readDatabase = (
  path: string,
  formats: readonly DatabaseFormat[],
): Promise<SourceReading> =>
  naming(path, () =>
    withDatabaseCopy(path, (database) => {
      const format = formats.find(({ table, column }) => has(database, table, column));
      if (format) return format.read((table) => rowsOf(database, table), path, database);
      const makers = new Intl.ListFormat('en-GB', { type: 'disjunction' });
      throw new FormatError(
        `it is a database, but not ${makers.format(formats.map(({ of }) => `${of}'s`))}`,
        "Give the launcher's own data folder.",
      );
    }),
  );

/** A view does not count: its query may never end. */
const has = (database: Database.Database, table: string, column = '%'): boolean =>
  database
    .prepare(
      `SELECT 1 FROM sqlite_master m, pragma_table_info(m.name) c
       WHERE m.type = 'table' AND m.name = ? COLLATE NOCASE AND c.name LIKE ?`,
    )
    .get(table, column) !== undefined;

async function rowsOf(database: Database.Database, table: string): Promise<Row[]> {
  if (!has(database, table)) return [];
  const query = database.prepare<[], Row>(`SELECT * FROM "${table}" LIMIT ${MAX_ROWS + 1}`);
  const rows = await inSlices(query.iterate(), (row) => [row]);
  if (rows.length > MAX_ROWS) throw tooLarge();
  return rows;
}

const tooLarge = (): FormatError =>
  new FormatError(
    'it is far larger than any game library',
    'Check that this is the file you meant.',
  );

/**
 * Opens a private copy of a database that another program has open. Opening the original, even to
 * read, would take locks and write its `-shm` file.
 */
async function withDatabaseCopy<T>(
  path: string,
  read: (database: Database.Database) => Promise<T>,
): Promise<T> {
  if ((await statFile(path)).size > MAX_GIGABYTES * 1024 ** 3) throw tooLarge();
  return inScratchFolder(async (folder) => {
    let database: Database.Database | undefined;
    try {
      const copy = join(folder, 'copy.db');
      await onDisk(path, () => copyWithLog(path, copy));
      database = new Database(copy, { readonly: true });
      return await read(database);
    } catch (error) {
      if (!(error instanceof Database.SqliteError)) throw error;
      throw new FormatError(`its database is damaged or of an unknown layout (${error.message})`);
    } finally {
      database?.close();
    }
  });
}

/** The log fits the main file only while that rests. */
async function copyWithLog(path: string, copy: string): Promise<void> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const before = await stampOf(path);
    await copyFile(path, copy);
    await copyFile(`${path}-wal`, `${copy}-wal`).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
    });
    if ((await stampOf(path)) === before) return;
  }
  throw new Problem(
    `${path} kept changing while it was being read.`,
    'Let the launcher finish updating. bestgame tries again at the next scan.',
  );
}

/** Node's streams, unlike the system's copy on Windows, always share the file with its writer. */
const copyFile = (from: string, to: string): Promise<void> =>
  pipeline(createReadStream(from, { highWaterMark: 1024 * 1024 }), createWriteStream(to));
