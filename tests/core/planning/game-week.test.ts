import { expect, test } from 'vitest';
import { DAY, HOUR } from '../../../src/core/base/clock.ts';
import { loadGameWeek } from '../../../src/core/planning/game-week.ts';
import { figuresOf } from '../../../src/core/scoring/figures.ts';
import { channelRig } from '../../support/rig.ts';

const MONDAY = Date.UTC(2025, 0, 6);

async function weekOf(days: number, viewersAt: (day: number, hour: number) => number[]) {
  const { store, own } = (await channelRig()).channel;
  const samples = Array.from({ length: days * 24 }, (_, hour) => ({
    categoryId: '1',
    takenAt: MONDAY + hour * HOUR,
    ...figuresOf(viewersAt(Math.floor(hour / 24), hour % 24)),
  }));
  await store.history.add('', samples, HOUR);
  const parts = {
    history: store.history,
    own,
    schedule: [],
    settings: { language: '', timeZone: 'UTC' },
  };
  const { heatmap, bestTimes } = await loadGameWeek(parts, '1', MONDAY + days * DAY, 7);
  return [bestTimes.verdict, ...heatmap.bestSlots.map(({ weekday, hour }) => [weekday, hour])];
}

test('the best slots are the best times: no single raid, and no hour of the night', async () => {
  const viewersAt = (day, hour) => {
    if (hour === 4 || (day === 1 && hour === 12)) return [9, 9, 9];
    return hour === 20 ? [day === 3 ? 4 : 3, 3] : [1];
  };
  expect(await weekOf(6, viewersAt)).toEqual(['hours', [3, 20]]);
});

test('with too little history, scripts still get the highest cell, and none if nobody was live', async () => {
  expect(await weekOf(1, (_, hour) => [hour === 4 ? 5 : 1])).toEqual(['too-little', [0, 4]]);
  expect(await weekOf(1, () => [])).toEqual(['too-little']);
});
