import { sql, type Kysely, type RawBuilder } from 'kysely';
import { inSteps } from './in-steps.ts';
import { KEYS, ROWS_AT_ONCE, type Tables } from './schema.ts';

/** For rows that channels share. Two statements that lock the same rows in another order deadlock. */
export const inLockOrder = <Row>(rows: Iterable<Row>, keyOf: (row: Row) => string): Row[] =>
  [...rows].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));

/** Inserts the rows, replacing those with the same primary key. */
export async function upsert<Name extends keyof Tables>(
  db: Kysely<Tables>,
  table: Name,
  rows: readonly Tables[Name][],
): Promise<void> {
  const key: readonly string[] = KEYS[table];
  const changes = Object.keys(rows[0] ?? {})
    .filter((column) => !key.includes(column))
    .map((column): [string, RawBuilder<unknown>] => [column, sql.ref(`excluded.${column}`)]);
  // Kysely cannot type a statement over any table; the parameters above already have.
  const untyped = db as unknown as Kysely<Record<string, Record<string, unknown>>>;
  await inSteps(rows, ROWS_AT_ONCE, (some) =>
    untyped
      .insertInto(table as string)
      .values(some)
      .onConflict((conflict) => conflict.columns(key).doUpdateSet(Object.fromEntries(changes)))
      .execute(),
  );
}
