import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../src/core/base/clock.ts';
import { verdictsOn } from '../../../src/core/verdict/verdicts.ts';
import { partOf } from './channels.ts';

const streamsOf = (parts) =>
  parts.map((played, day) => ({
    startedAt: day * DAY,
    endedAt: day * DAY + 3 * HOUR,
    parts: [played].flat(),
  }));
const steady = (game, viewers, pick = null) => partOf(game, Array(8).fill(viewers), pick);
const times = (count, parts) => Array(count).fill(parts).flat();
const byGame = async (streams) =>
  Object.fromEntries((await verdictsOn(streams)).games.map((game) => [game.categoryId, game]));
const said = async (parts) =>
  Object.values(await byGame(streamsOf(parts))).map(({ verdict, lacks }) => lacks ?? verdict);

test('no stream gives no verdict', async () => {
  expect(await verdictsOn([])).toMatchObject({
    games: [],
    picks: { verdict: 'too-early', streams: 0 },
  });
});

test('a verdict says what the game had, and what the others would have had', async () => {
  const { A, B } = await byGame(
    streamsOf(times(8, [steady('A', 12), steady('B', 4), steady('C', 4)])),
  );
  expect(A).toMatchObject({
    verdict: 'better',
    streams: 8,
    viewers: expect.closeTo(12),
    expected: expect.closeTo(4),
  });
  expect(B).toMatchObject({ verdict: 'alike', lacks: null });
});

test('of only two games, one is better and so the other is worse', async () => {
  expect(await said(times(8, [steady('A', 12), steady('B', 4)]))).toEqual(['better', 'worse']);
});

test('games that are streamed once each are compared with as one', async () => {
  const parts = [...'BCDEFGHI'].flatMap((once) => [steady('A', 12), steady(once, 4)]);
  expect(await said(parts)).toEqual(['better', ...times(8, 'streams')]);
});

test('four streams are too few, however many samples they have and however often the game comes up', async () => {
  const long = partOf('A', Array(500).fill(90));
  const parts = times(4, [[long, steady('B', 4), long], steady('B', 4), steady('B', 4)]);
  expect((await byGame(streamsOf(parts))).A).toMatchObject({
    verdict: 'too-early',
    streams: 4,
    viewers: null,
  });
});

test('a game needs other streams to compare with', async () => {
  expect(await said([steady('B', 1), ...times(20, steady('A', 30))])).toEqual([
    'streams',
    'other-streams',
  ]);
});

test('a jump that came with a new game is put down to it only once the streamer has gone back', async () => {
  const jump = [...times(10, steady('A', 5)), ...times(10, steady('B', 20))];
  expect(await said(jump)).toEqual(['another-spell', 'another-spell']);
  expect(await said([...jump, ...times(5, steady('A', 5)), ...times(3, steady('B', 20))])).toEqual([
    'worse',
    'better',
  ]);
  expect(await said([...jump, ...times(5, steady('A', 20))])).not.toContain('better');
});

test('raids are not the doing of the game that they fell on', async () => {
  const parts = times(10, [steady('A', 5), steady('B', 5)]);
  for (const day of [2, 8, 14]) parts[day] = steady('A', 80);
  for (const day of [0, 4, 6, 10, 12]) parts[day] = partOf('A', [4, 5, 5, 5, 5, 5, 70, 50]);
  expect(await said(parts)).toEqual(['alike', 'alike']);
});

test('a channel that nobody watches has no better game', async () => {
  expect(await said(times(10, [steady('A', 0), steady('B', 0)]))).toEqual(['alike', 'alike']);
});

test('a stream counts once it is over, and a few minutes of a longer one never do', async () => {
  const brief = { ...steady('B', 0), samples: [{ at: 0, viewers: 0, covers: 4 * MINUTE }] };
  const [over, live] = streamsOf([[brief, steady('A', 5)], steady('C', 5)]);
  expect(Object.keys(await byGame([{ ...live, endedAt: null }, over]))).toEqual(['A']);
});

test.each([
  ['more viewers', 12, 'better'],
  ['the usual audience', 4, 'alike'],
  ['fewer viewers', 1, 'worse'],
])('following the picks can go with %s, whichever games they were', async (_, viewers, verdict) => {
  const ranked = (rank) => ({ rank, of: 40, outlook: 0.5 });
  const parts = [...'ABCDEFGH'].flatMap((game, index) => [
    steady(game, viewers, ranked(1 + (index % 5))),
    steady(game, 4, ranked(index % 2 ? 6 : null)),
    steady(game, 500, null),
  ]);
  expect((await verdictsOn(streamsOf(parts))).picks).toMatchObject({ verdict, streams: 8 });
});

test('in a short ranking, only the better half are picks', async () => {
  const parts = [1, 2, 3, 4].map((rank) => steady('A', 4, { rank, of: 4, outlook: 0.5 }));
  expect((await verdictsOn(streamsOf(parts))).picks.streams).toBe(2);
});
