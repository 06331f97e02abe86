// How well a new user's top three stand up, in libraries of 100 recorded live games.
// A pick is fragile when it falls below 0.6, or is empty, once its two largest streams have ended.
import assert from 'node:assert/strict';
import { rank, appraise, type Order } from '../src/core/advice/ranking.ts';
import { HOUR } from '../src/core/base/clock.ts';
import { groupBy, sum } from '../src/core/base/lists.ts';
import { figuresOf } from '../src/core/scoring/figures.ts';
import { hourOf } from '../src/core/scoring/outlook.ts';
import { points, scoreOrZero, steadyScoreOf } from '../src/core/scoring/score.ts';
import { noise } from '../src/simulator/noise.ts';
import { recordedScene } from './product.ts';

const LIBRARIES = 1000;
const GAMES = 100;
const PICKS = 3;
const FRAGILE_BELOW = 0.6;

const { categories, streams } = await recordedScene();
const live = groupBy(streams, ({ categoryId }) => categoryId);
const NOW = Date.UTC(2026, 0, 5, 19);

/** After so many hours of scans that all saw these very streams. */
const gamesAfter = (hours: number) =>
  categories.map((category) => {
    const counts = live
      .get(category.id)
      .map(({ viewers }) => viewers)
      .sort((a, b) => b - a);
    const figures = figuresOf(counts);
    const history = {
      firstHour: hourOf(NOW) - hours,
      scores: new Float64Array(hours).fill(steadyScoreOf(figures)),
    };
    const candidate = { category, figures, measuredAt: NOW, position: null };
    return {
      ...candidate,
      ...appraise(candidate, history, { from: NOW, length: 3 * HOUR }),
      fragile: scoreOrZero(figuresOf(counts.slice(2))) < FRAGILE_BELOW,
    };
  });

/** Each as places in the list of categories. */
const libraries = Array.from({ length: LIBRARIES }, (_, seed) => {
  const draws = categories.map(({ id }) => noise(seed, id));
  return [...draws.keys()].sort((a, b) => draws[a] - draws[b]).slice(0, GAMES);
});

function measurePicks(label: string, order: Order, games) {
  const picks = libraries.flatMap((library) =>
    rank(
      library.map((place) => games[place]),
      order,
    ).slice(0, PICKS),
  );
  const fragile = picks.filter((pick) => pick.fragile).length / picks.length;
  const score = sum(picks.map((pick) => pick.score)) / picks.length;
  console.log(
    `${label}: ${(100 * fragile).toFixed(1)}% fragile, mean live score ${score.toFixed(3)}`,
  );
  return fragile <= 0.05 && score >= 0.95;
}

const firstScan = gamesAfter(0);
measurePicks('Order now', 'now', firstScan);
const met = measurePicks('Outlook at the first scan', 'outlook', firstScan);
console.log(`  Targets 5% and 0.95 ${met ? 'met' : 'MISSED'}`);
measurePicks('Outlook after three hours of the same streams', 'outlook', gamesAfter(3));

const highest = Math.max(...firstScan.map(({ outlook }) => points(outlook.score)));
console.log(`The highest outlook with no history is ${highest}`);
assert.ok(highest < 100);
