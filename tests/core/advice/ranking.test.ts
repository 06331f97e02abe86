import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reasonInWords } from '../../../src/core/advice/in-english.ts';
import { rank, appraise, scored, type Order } from '../../../src/core/advice/ranking.ts';
import { HOUR } from '../../../src/core/base/clock.ts';
import { figuresOf } from '../../../src/core/scoring/figures.ts';

const candidate = (name: string, viewerCounts: number[], id = name) => ({
  category: { id, name, boxArtUrl: null, platforms: [], titles: [] },
  figures: figuresOf(viewerCounts),
  measuredAt: 0,
  position: null,
});
const TONIGHT = { from: 0, length: 3 * HOUR };
const withoutHistory = (candidates, by: Order = 'now') =>
  rank(
    candidates.flatMap((game) => {
      const appraisal = appraise(game, undefined, TONIGHT);
      return appraisal ? scored(game, appraisal) : [];
    }),
    by,
  );
const order = (candidates, by?: Order) =>
  withoutHistory(candidates, by).map((game) => game.category.id);

const candidates = fc
  .array(
    fc.tuple(
      fc.constantFrom('A', 'b', 'É'),
      fc.array(fc.oneof(fc.nat(8), fc.nat(400)), { maxLength: 20 }),
    ),
  )
  .map((games) => games.map(([name, counts], index) => candidate(name, counts, String(index))));

test('a category with no stream is not ranked, even below one with no viewer', () => {
  expect(order([candidate('Empty', []), candidate('Crowded', Array(200).fill(0))])).toEqual([
    'Crowded',
  ]);
});

test('a tie goes to more viewers outside the whales, then to the name', () => {
  const tied = [
    candidate('b', [10, 10, 10, 10, 10]),
    candidate('Whale', [39, 10, 10, 10, 9]),
    candidate('A', [10, 10, 10, 10, 10]),
    candidate('Z', [11, 11, 11, 11, 11]),
  ];
  expect(withoutHistory(tied).map((game) => game.score)).toEqual(
    Array(4).fill(expect.closeTo(1, 12)),
  );
  expect(order(tied)).toEqual(['Z', 'A', 'b', 'Whale']);
});

test.each([
  [[25], true],
  [[24], false],
  [[70, 10, 10, 5, 5], true],
  [[69, 11, 10, 5, 5], false],
])('%j is held by one channel: %s', (counts, held) => {
  const [game] = withoutHistory([candidate('Game', counts)]);
  expect(game.oneChannel).toBe(held);
  expect(reasonInWords(game).includes('one channel')).toBe(held);
});

test('ranks run from 1 over exactly the live categories, best score first', () => {
  fc.assert(
    fc.property(candidates, (all) => {
      const ranking = withoutHistory(all);
      const live = all.filter(({ figures }) => figures.streams > 0);
      expect(order(all).sort()).toEqual(live.map(({ category }) => category.id).sort());
      ranking.forEach((game, index) => {
        expect(game.rank).toBe(index + 1);
        expect(game.score).toBeLessThanOrEqual((ranking[index - 1]?.score ?? 1) + 1e-12);
      });
    }),
  );
});

test('the ranking does not depend on the order of the library', () => {
  fc.assert(
    fc.property(candidates, (all) => void expect(order(all.toReversed())).toEqual(order(all))),
  );
});

test('taking a game away leaves the others in their order', () => {
  fc.assert(
    fc.property(candidates, (all) => {
      expect(order(all.slice(1))).toEqual(order(all).filter((id) => id !== '0'));
    }),
  );
});

test('without history, the outlook is nearer to the score the more streams it rests on', () => {
  const gap = (streams: number) => {
    const [{ score, outlook }] = withoutHistory([candidate('A', Array(streams).fill(9))]);
    return Math.abs(score - outlook.score);
  };
  const gaps = [1, 2, 5, 12, 50, 500].map(gap);
  expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
  expect(gaps.at(-1)).toBeLessThan(0.005);
});

test('a lone large channel leads now, but not the outlook', () => {
  const games = [candidate('Lone', [900]), candidate('Modest', [4, 2, 1])];
  expect(order(games, 'now')).toEqual(['Lone', 'Modest']);
  expect(order(games, 'outlook')).toEqual(['Modest', 'Lone']);
});
