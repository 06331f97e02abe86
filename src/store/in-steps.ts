// SQLite answers on the thread that also answers chat, so a query is run for a few items at a time,
// and other work gets a turn before each of several steps.
import { giveWay } from '../core/base/in-slices.ts';
import { chunks } from '../core/base/lists.ts';

/** Ids in one query that reads a short row for each: a few milliseconds of work. */
export const IDS_AT_ONCE = 500;

async function eachStep<Item>(
  items: readonly Item[],
  size: number,
  step: (items: Item[]) => Promise<void>,
): Promise<void> {
  for (const chunk of chunks(items, size)) {
    if (items.length > size) await giveWay();
    await step(chunk);
  }
}

/** Gathers the rows. */
export async function inSteps<Item, Row>(
  items: readonly Item[],
  size: number,
  step: (items: Item[]) => Promise<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];
  await eachStep(items, size, async (some) => {
    for (const row of await step(some)) rows.push(row);
  });
  return rows;
}

/** Gathers what is found for each id. */
export async function byIdInSteps<Value>(
  ids: readonly string[],
  size: number,
  step: (ids: string[]) => Promise<(readonly [id: string, value: Value])[]>,
): Promise<Map<string, Value>> {
  const values = new Map<string, Value>();
  await eachStep(ids, size, async (some) => {
    for (const [id, value] of await step(some)) values.set(id, value);
  });
  return values;
}
