// After a scan a thousand channels put the same small questions. A server sends those that come
// together as one query, since the round trips would cost more than all else.
import { AsyncLocalStorage } from 'node:async_hooks';
import { giveWay } from '../core/base/in-slices.ts';

/** Answers several items of one kind at once. */
type Batch<Item, Result> = (kind: string, items: Item[]) => Promise<(item: Item) => Result>;

export type Gather = <Item, Result>(
  batch: Batch<Item, Result>,
) => (kind: string, item: Item) => Promise<Result>;

export const oneByOne: Gather = (batch) => async (kind, item) => (await batch(kind, [item]))(item);

/** Gathers for one turn of the event loop. Each caller answers for its own locks, and the query for none. */
export const eachTurn =
  (checkLocks: () => void): Gather =>
  <Item, Result>(batch: Batch<Item, Result>) => {
    const underNoLock = AsyncLocalStorage.snapshot();
    const open = new Map<string, { items: Item[]; answers: Promise<(item: Item) => Result> }>();

    async function send(kind: string, items: Item[]) {
      await giveWay();
      open.delete(kind);
      return batch(kind, items);
    }

    return async (kind: string, item: Item) => {
      checkLocks();
      const items = open.get(kind)?.items ?? [];
      const answers = open.get(kind)?.answers ?? underNoLock(send, kind, items);
      open.set(kind, { items, answers });
      items.push(item);
      return (await answers)(item);
    };
  };
