import { expect, test } from 'vitest';
import { readLongList, writeLongList } from '../../src/store/long-list.ts';

const listOf = (length: number) =>
  Array.from({ length }, (_, place) => ({ name: `Game ${place},\n},{"`, tags: [{ place }, {}] }));

test.each([0, 1, 1000, 1001, 2500])(
  'a list of %i is plain JSON, and is read back',
  async (length) => {
    const json = await writeLongList(listOf(length));
    expect(JSON.parse(json)).toEqual(listOf(length));
    expect(await readLongList(json)).toEqual(listOf(length));
  },
);

test('a list that was stored in one piece is read', async () => {
  expect(await readLongList(JSON.stringify(listOf(2500)))).toEqual(listOf(2500));
});

test('other work gets a turn while a long list is read', async () => {
  const json = await writeLongList(listOf(2500));
  let served = false;
  setImmediate(() => (served = true));
  await readLongList(json);
  expect(served).toBe(true);
});
