import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adviceAt } from '../../../src/core/advice/past-advice.ts';
import { DAY, HOUR, MINUTE } from '../../../src/core/base/clock.ts';
import { figuresOf } from '../../../src/core/scoring/figures.ts';
import { hourOf, outlookOf, patternOf, sightingOf } from '../../../src/core/scoring/outlook.ts';
import { points, scoreOrZero } from '../../../src/core/scoring/score.ts';
import { channelRig } from '../../support/rig.ts';

const MONDAY = Date.UTC(2026, 0, 5);

/** The days before MONDAY; `scoreAt` gets the hours since the first of them began. */
const pattern = (days: number, scoreAt: (hour: number) => number) =>
  patternOf({
    firstHour: hourOf(MONDAY - days * DAY),
    scores: Float64Array.from({ length: days * 24 }, (_, hour) => scoreAt(hour)),
  });

const outlook = (usual, live: number, startsIn = 0, hours = 3) =>
  outlookOf(
    usual,
    { score: live, afterTurnover: live, at: MONDAY },
    { from: MONDAY + startsIn, length: hours * HOUR },
  );

test('a lucky moment is drawn towards what is usual, the more the longer the stream', () => {
  const poor = pattern(14, () => 0.2);
  const [short, long] = [1, 8].map((hours) => outlook(poor, 1, 0, hours).score);
  expect(short).toBeLessThan(1);
  expect(long).toBeLessThan(short);
  expect(long).toBeGreaterThan(0.2);
});

test('thin evidence counts for less', () => {
  const known = (hours: number) => pattern(7, (hour) => (hour >= 7 * 24 - hours ? 0.2 : NaN));
  const [none, little, much] = [0, 1, 100].map((hours) => outlook(known(hours), 1).score);
  expect(none).toBeCloseTo(1, 12);
  expect(little).toBeLessThan(none);
  expect(much).toBeLessThan(little);
});

test('the time of day counts', () => {
  const evenings = pattern(14, (hour) => (hour % 24 >= 18 ? 0.9 : 0.1));
  expect(outlook(evenings, 0.5, DAY + 19 * HOUR).score).toBeGreaterThan(0.8);
  expect(outlook(evenings, 0.5, DAY + 9 * HOUR).score).toBeLessThan(0.2);
});

test('the day of the week counts', () => {
  const saturdays = pattern(28, (hour) => (Math.floor(hour / 24) % 7 === 5 ? 0.9 : 0.1));
  const at = (weekday: number) => outlook(saturdays, 0.1, weekday * DAY + 12 * HOUR).score;
  expect(at(5)).toBeGreaterThan(at(3) + 0.3);
});

test('an hour that was not measured is not an empty one', () => {
  const nightsOff = pattern(7, (hour) => (hour % 24 < 12 ? NaN : 0.8));
  expect(outlook(nightsOff, 0.8)).toEqual({ score: expect.closeTo(0.8, 12), confidence: 'low' });
});

test.each([
  [0, 'low'],
  [1, 'low'],
  [3, 'medium'],
  [14, 'high'],
])('after %i days the confidence is %s', (days, confidence) => {
  const steady = pattern(days, () => 0.5);
  expect(outlook(steady, 0.5).confidence).toBe(confidence);
});

const firstOutlook = (counts: number[], hours = 3) =>
  outlookOf(patternOf(undefined), sightingOf(figuresOf(counts), MONDAY), {
    from: MONDAY,
    length: hours * HOUR,
  }).score;

test('of categories that score 100 now, the one with more streams has the better outlook', () => {
  const sizes = [2, 3, 5, 8, 12].map((streams) => Array(streams).fill(7));
  expect(sizes.map((counts) => points(scoreOrZero(figuresOf(counts))))).toEqual(
    sizes.map(() => 100),
  );
  const outlooks = sizes.map((counts) => points(firstOutlook(counts)));
  expect(outlooks).toEqual([...new Set(outlooks)].sort((a, b) => a - b));
});

test('a broad audience beats two lucky streams that score higher now', () => {
  const broad = [14, 9, 6, 5, 4, 3, 3, 2, 1];
  expect(scoreOrZero(figuresOf(broad))).toBeLessThan(scoreOrZero(figuresOf([7, 7])));
  expect(firstOutlook(broad)).toBeGreaterThan(firstOutlook([7, 7]));
});

test('a few streams with no viewers are expected to do better later', () => {
  const unlucky = Array(6).fill(0);
  expect(firstOutlook(unlucky)).toBeGreaterThan(scoreOrZero(figuresOf(unlucky)));
});

test('no game shows 100 without history, however far the outlook looks', () => {
  const audiences = fc.oneof(
    fc.array(fc.nat(5000), { minLength: 1, maxLength: 40 }),
    fc.integer({ min: 1, max: 40 }).map((streams) => Array(streams).fill(50)),
  );
  fc.assert(
    fc.property(audiences, fc.constantFrom(1, 2, 3, 24), (counts, hours) => {
      expect(points(firstOutlook(counts, hours))).toBeLessThan(100);
    }),
  );
});

test('a long history outweighs how few streams there are', () => {
  const live = sightingOf(figuresOf([7, 7]), MONDAY);
  const { score } = outlookOf(
    pattern(14, () => 1),
    live,
    { from: MONDAY, length: 3 * HOUR },
  );
  expect(points(score)).toBe(100);
});

const IDS = ['1', '2', '3'];

async function historyRig() {
  const { store, id, collectorSettings } = (await channelRig()).channel;
  await store.categories.save(IDS.map((id) => ({ id, name: `Game ${id}`, boxArtUrl: null })));
  return {
    add: (language: string, samples) => store.history.add(language, samples, 1),
    at: (language: string, time: number) =>
      adviceAt(store, id, { ...collectorSettings(), language }, time),
  };
}

test('later data cannot change an earlier pick', async () => {
  const { add, at } = await historyRig();
  const samples = fc.array(
    fc.record({
      categoryId: fc.constantFrom(...IDS),
      // Many fall into the hour and the day of the pick, where a leak would be.
      away: fc.oneof(fc.nat(2), fc.nat(HOUR), fc.nat(DAY), fc.nat(9 * DAY)),
      counts: fc.array(fc.nat(60), { maxLength: 15 }),
    }),
    { minLength: 5, maxLength: 30 },
  );
  const placed = (some, timeOf: (away: number) => number) =>
    some.map(({ categoryId, away, counts }) => ({
      categoryId,
      takenAt: timeOf(away),
      ...figuresOf(counts),
    }));

  let runs = 0;
  await fc.assert(
    fc.asyncProperty(fc.nat(24 * 60), samples, samples, async (minute, earlier, later) => {
      // Each language has a history of its own, so each run starts with an empty one.
      const language = `run ${++runs}`;
      const time = MONDAY + minute * MINUTE;
      await add(
        language,
        placed(earlier, (away) => time - away),
      );
      const { ranking, takenAt } = await at(language, time);
      expect(
        await add(
          language,
          placed(later, (away) => time + 1 + away),
        ),
      ).toBeGreaterThan(0);
      expect(await at(language, time)).toMatchObject({ ranking, takenAt });
    }),
    { numRuns: 60 },
  );
});

test('of two games that tie now, the outlook puts the one first that is usually good', async () => {
  const { add, at } = await historyRig();
  const past = Array.from({ length: 72 }, (_, hour) => MONDAY - (hour + 1) * HOUR);
  await add('', [
    ...past.map((takenAt) => ({ categoryId: '1', takenAt, ...figuresOf([]) })),
    ...past.map((takenAt) => ({ categoryId: '2', takenAt, ...figuresOf([8, 8]) })),
    ...['1', '2'].map((categoryId) => ({ categoryId, takenAt: MONDAY, ...figuresOf([8, 8]) })),
  ]);
  const [first, second] = (await at('', MONDAY)).ranking;
  expect([first.category.id, first.score]).toEqual(['2', second.score]);
});

test('imported rows a few seconds apart are one snapshot, and an older row keeps its age', async () => {
  const { add, at } = await historyRig();
  const times = [MONDAY, MONDAY - 20_000, MONDAY - HOUR];
  await add(
    '',
    IDS.map((categoryId, index) => ({ categoryId, takenAt: times[index], ...figuresOf([5]) })),
  );
  const { ranking } = await at('', MONDAY);
  const ages = ranking.map(({ category, measuredAt }) => [category.id, MONDAY - measuredAt]);
  expect(Object.fromEntries(ages)).toEqual({ 1: 0, 2: 0, 3: HOUR });
});
