// Long lists are worked through on the thread that also answers chat, so other work gets turns.

/** Node's, declared here because the pages' compiler reads core without Node's types. */
declare function setImmediate(callback: () => void): unknown;

const SLICE = 500;

/** In real milliseconds. Enough for the round trips to Redis that come before a server's reply. */
const STANDSTILL = 10;

// There is one thread, so there is one of these.
let standstill: Promise<void> | undefined;

export const giveWay = (): Promise<void> =>
  new Promise<void>((resolve) => setImmediate(resolve)).then(() => standstill);

const moment = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, STANDSTILL));

/**
 * Stops all work that gives way for a moment, for something that would otherwise wait behind a slice
 * at each of its steps. The work then has as long, however often this is called.
 */
export function clearTheWay(): void {
  if (standstill) return;
  standstill = moment();
  void standstill.then(moment).then(() => (standstill = undefined));
}

export async function eachInSlices<Item>(
  items: Iterable<Item>,
  visit: (item: Item, index: number) => void,
): Promise<void> {
  let index = 0;
  for (const item of items) {
    if (index > 0 && index % SLICE === 0) await giveWay();
    visit(item, index++);
  }
}

const isList = <Item>(value: Item | readonly Item[]): value is readonly Item[] =>
  Array.isArray(value);

/** `flatMap`, in slices. */
export async function inSlices<Item, Result>(
  items: Iterable<Item>,
  convert: (item: Item) => Result | readonly Result[],
): Promise<Result[]> {
  const results: Result[] = [];
  await eachInSlices(items, (item) => {
    const result = convert(item);
    if (isList(result)) for (const one of result) results.push(one);
    else results.push(result);
  });
  return results;
}
