import { expect, test } from 'vitest';
import { boardOf } from '../../overlay-web/overlay/ranking/board.ts';
import { afterScan, rankingOf } from './rankings.ts';

const at = (minutes: number) => Date.parse(afterScan(minutes));
const ranking = rankingOf(['Alder'], { staleAt: afterScan(30) });

test('a fresh ranking has no age and nothing to do until it is overdue', () => {
  expect(boardOf(ranking, 5, at(29))).toMatchObject({ age: null, changesAt: at(30) });
});

test.each([
  [30, '30 min old', 31],
  [59.5, '59 min old', 60],
  [60, '1 h old', 120],
  [47.5 * 60, '47 h old', 48 * 60],
  [48 * 60, '2 days old', 72 * 60],
])('after %d minutes it is "%s" until minute %d', (minutes, text, next) => {
  expect(boardOf(ranking, 5, at(minutes))).toMatchObject({ age: { text }, changesAt: at(next) });
});

test('a game that the last scan missed has its own age, which counts only if it is shown', () => {
  const partial = rankingOf(['Alder', { name: 'Birch', measuredAt: afterScan(-15) }]);

  expect(boardOf(partial, 2, at(1))).toMatchObject({
    entries: [{ age: null }, { age: { text: '16 min old' } }],
    changesAt: at(2),
  });
  expect(boardOf(partial, 1, at(1)).changesAt).toBe(Infinity);
});

test('a clock that runs behind the bot gives no negative age', () => {
  const partial = rankingOf([{ name: 'Birch', measuredAt: afterScan(-15) }]);

  expect(boardOf(partial, 1, at(-60)).entries[0]?.age?.text).toBe('1 min old');
});

test('a ranking without games waits for nothing', () => {
  expect(boardOf({ ...ranking, games: [] }, 5, at(45)).changesAt).toBe(Infinity);
});
