// After a scan a thousand channels put the same small questions. A server sends those that come
// together as one query, since the round trips would cost more than all else.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createQueue } from '../core/base/concurrency.ts';
import { giveWay } from '../core/base/in-slices.ts';

/** Answers several items of one kind at once. */
type Batch<Item, Result> = (kind: string, items: Item[]) => Promise<(item: Item) => Result>;

export type Gather = <Item, Result>(
  batch: Batch<Item, Result>,
) => (kind: string, item: Item) => Promise<Result>;

export const oneByOne: Gather = (batch) => async (kind, item) => (await batch(kind, [item]))(item);

/**
 * Those who asked together go on one by one, each in a turn of the event loop, so that chat gets
 * between them. A query waits in the same line, and so gathers their next questions. Each caller
 * answers for its own locks, and the query for none.
 */
export function eachTurn(checkLocks: () => void): Gather {
  const inLine = createQueue();
  const ownTurn = (): Promise<void> => inLine(giveWay);

  return <Item, Result>(batch: Batch<Item, Result>) => {
    const underNoLock = AsyncLocalStorage.snapshot();
    const open = new Map<string, { items: Item[]; answers: Promise<(item: Item) => Result> }>();

    async function send(kind: string, items: Item[]) {
      await ownTurn();
      open.delete(kind);
      return batch(kind, items);
    }

    return async (kind: string, item: Item) => {
      checkLocks();
      const items = open.get(kind)?.items ?? [];
      const answers = open.get(kind)?.answers ?? underNoLock(send, kind, items);
      open.set(kind, { items, answers });
      items.push(item);
      const answerTo = await answers;
      if (items.length > 1) await ownTurn();
      return answerTo(item);
    };
  };
}
