// A list of many thousand objects as JSON, which would keep chat waiting if it were read at once.
// It is written a slice to a line. JSON has no other line break, so the lines can be read one by one.
import { giveWay } from '../core/base/in-slices.ts';
import { chunks } from '../core/base/lists.ts';

const ITEMS_IN_A_LINE = 1000;
const BREAK = ',\n';

export async function writeLongList(items: readonly object[]): Promise<string> {
  const lines: string[] = [];
  for (const some of chunks(items, ITEMS_IN_A_LINE)) {
    if (lines.length > 0) await giveWay();
    lines.push(JSON.stringify(some).slice(1, -1));
  }
  return `[${lines.join(BREAK)}]`;
}

export async function readLongList<Item>(json: string): Promise<Item[]> {
  const items: Item[] = [];
  for (const line of json.slice(1, -1).split(BREAK)) {
    if (items.length > 0) await giveWay();
    for (const item of JSON.parse(`[${line}]`) as Item[]) items.push(item);
  }
  return items;
}
