// docs/verdict.md describes these channels, and bench/verdict.ts tries many more kinds.
import { expect, test } from 'vitest';
import { anyCalled, called, foundA, shareOf, type ChannelKind } from './channels.ts';

const MINUTES = { timeout: 180_000 };

test(
  'of five games that do not differ, at most 5% of growing, raided channels call any',
  MINUTES,
  async () => {
    expect(await shareOf(400, {}, {}, anyCalled)).toBeLessThanOrEqual(0.05);
  },
);

test(
  'a game that doubles the audience is found in most runs after eight streams of it',
  MINUTES,
  async () => {
    expect(await shareOf(100, {}, { A: 2 }, foundA)).toBeGreaterThan(0.9);
  },
);

test(
  'a game that halves the audience is found too, and makes no other game better',
  MINUTES,
  async () => {
    const onlyA = async (streams) => (await called(streams)).join() === 'A worse';
    expect(await shareOf(100, {}, { A: 0.5 }, onlyA)).toBeGreaterThan(0.75);
  },
);

test.each<[string, Partial<ChannelKind>]>([
  ['growth in steps, with one block for each game', { order: 'blocks', growth: 'steps' }],
  ['sudden growth during the last game', { order: 'blocks', growth: 'sudden' }],
  ['an audience that builds up during a stream', { streams: 20, gamesAStream: 2, laterGames: 1.5 }],
])('%s is not put down to a game', MINUTES, async (_, kind) => {
  expect(await shareOf(150, kind, {}, anyCalled)).toBeLessThanOrEqual(0.05);
});

test.each<[string, Partial<ChannelKind>]>([
  ['one to three viewers', { audience: 1 }],
  ['a raid on every fourth stream', { raid: 'whole stream', raids: 0.25 }],
])('the game is still found with %s', MINUTES, async (_, kind) => {
  expect(await shareOf(60, kind, { A: 2 }, foundA)).toBeGreaterThan(0.5);
});

test(
  'a game that had one block of streams between other games is mostly found',
  MINUTES,
  async () => {
    let [between, found] = [0, 0];
    await shareOf(100, { order: 'blocks' }, { A: 2 }, async (streams) => {
      const ends = [streams[0], streams.at(-1)];
      if (ends.some(({ parts }) => parts[0].categoryId === 'A')) return false;
      between++;
      found += Number(await foundA(streams));
      return true;
    });
    expect(found / between).toBeGreaterThan(0.5);
  },
);
