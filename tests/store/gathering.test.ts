import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { eachTurn } from '../../src/store/gathering.ts';

function gatheringRig() {
  const lock = new AsyncLocalStorage<string>();
  const batches = [];
  const gather = eachTurn(() => {
    if (lock.getStore() === 'lost') throw new Error('lost');
  });
  const double = gather((kind, items: number[]) => {
    batches.push([kind, items, lock.getStore()]);
    return kind === 'bad' ? Promise.reject(new Error('bad')) : Promise.resolve((item) => 2 * item);
  });
  return { lock, batches, double };
}

test('questions of one kind that come together are one query, and later ones another', async () => {
  const { batches, double } = gatheringRig();
  expect(await Promise.all([double('a', 1), double('b', 2), double('a', 3)])).toEqual([2, 4, 6]);
  expect(await double('a', 4)).toBe(8);
  expect(batches.map(([, items]) => items)).toEqual([[1, 3], [2], [4]]);
});

test("a lost lock stops its own work's question and nobody else's", async () => {
  const { lock, batches, double } = gatheringRig();
  const answers = await Promise.allSettled([
    lock.run('held', () => double('a', 1)),
    lock.run('lost', () => double('a', 2)),
    double('bad', 3),
  ]);
  expect(answers.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected']);
  expect(batches[0]).toEqual(['a', [1], undefined]);
});

test('those who asked together go on in turns of their own, and still share their next query', async () => {
  const { batches, double } = gatheringRig();
  const turns = new Set();
  let turn = setImmediate(function next() {
    turn = setImmediate(next);
  });
  await Promise.all(
    [1, 2, 3].map(async (item) => {
      await double('a', item);
      turns.add(turn);
      await double('b', item);
    }),
  );
  clearImmediate(turn);
  expect(turns.size).toBe(3);
  expect(batches.map(([kind, items]) => [kind, items])).toEqual([
    ['a', [1, 2, 3]],
    ['b', [1, 2, 3]],
  ]);
});
