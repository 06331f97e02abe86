// Long lists are worked through on the thread that also answers chat, so other work gets turns.

/** Node's, declared here because the pages' compiler reads core without Node's types. */
declare function setImmediate(callback: () => void): unknown;

const SLICE = 500;

export const giveWay = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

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
