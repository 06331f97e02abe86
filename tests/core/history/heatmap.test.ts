import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../src/core/base/clock.ts';
import { clockTime, localClock, WEEKDAYS } from '../../../src/core/base/local-time.ts';
import { heatmapCells, loadHeatmap, measuredHours } from '../../../src/core/history/heatmap.ts';
import { figuresOf } from '../../../src/core/scoring/figures.ts';
import { channelRig } from '../../support/rig.ts';

const MONDAY = Date.UTC(2026, 0, 5);
const SUNDAY = 6;

const sample = (takenAt: number, counts = [5, 5]) => ({ takenAt, ...figuresOf(counts) });

/** The snapshots in each hour of Sunday, when one is taken every quarter of an hour. */
function sundayCounts(date: string, timeZone: string) {
  const start = Date.parse(date) - DAY;
  const samples = Array.from({ length: 3 * 96 }, (_, n) => sample(start + n * 15 * MINUTE));
  return heatmapCells(samples, timeZone)[SUNDAY].map((cell) => cell?.count ?? null);
}

test('a cell averages its snapshots, an empty one as score 0, and the rest stay unknown', () => {
  const cells = heatmapCells([sample(MONDAY), sample(MONDAY + 59 * MINUTE, [])], 'UTC');
  expect(cells.map((day) => day.length)).toEqual(Array(7).fill(24));
  expect(cells[0][0]).toEqual({
    avgViewers: 5,
    avgStreams: 1,
    avgScore: expect.closeTo(0.5, 12),
    count: 2,
  });
  expect(measuredHours(cells)).toBe(1);
});

test.each([
  ['Europe/Berlin', '2026-03-29', 2, null],
  ['Europe/Berlin', '2026-10-25', 2, 8],
  ['America/New_York', '2026-03-08', 2, null],
  ['America/New_York', '2026-11-01', 1, 8],
  ['Australia/Lord_Howe', '2026-10-04', 2, 2],
])('the clocks of %s change on %s: hour %i has %s snapshots', (zone, date, hour, count) => {
  expect(sundayCounts(date, zone)).toEqual(Array(24).fill(4).with(hour, count));
});

test("local time is what the zone's clocks show, in any zone and season", () => {
  const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const times = fc.nat(1000 * 24 * 3600).map((seconds) => MONDAY + seconds * 1001);
  fc.assert(
    fc.property(zones, times, (timeZone, time) => {
      const { weekday, hour, minute } = localClock(timeZone)(time);
      const date = new Date(time);
      expect([WEEKDAYS[weekday], clockTime(hour, minute)]).toEqual([
        date.toLocaleDateString('en-US', { timeZone, weekday: 'short' }),
        date.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' }),
      ]);
    }),
  );
});

test('in a half-hour zone, one hour of UTC falls into two cells and two days', () => {
  const samples = [15, 29, 30].map((minute) => sample(MONDAY - 6 * HOUR + minute * MINUTE));
  const cells = heatmapCells(samples, 'Asia/Kolkata');
  expect([cells[SUNDAY][23]?.count, cells[0][0]?.count]).toEqual([2, 1]);
});

test('a heatmap covers the last seven days unless asked otherwise', async () => {
  const { history } = (await channelRig()).channel.store;
  const samples = [-7 * DAY, -7 * DAY + HOUR, 0, HOUR].map((away) => ({
    categoryId: '1',
    ...sample(MONDAY + away),
  }));
  await history.add('', samples, HOUR);
  async function firstHours(days?: number) {
    const settings = { language: '', timeZone: 'UTC' };
    const { cells } = await loadHeatmap(history, '1', settings, MONDAY, days);
    return cells[0].slice(0, 2).map((cell) => cell?.count);
  }
  expect(await firstHours()).toEqual([1, 1]);
  expect(await firstHours(8)).toEqual([2, 1]);
});
