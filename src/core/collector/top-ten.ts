import type { Advice } from '../advice.ts';
import { figuresOf } from '../figures.ts';
import { ceilingFor, steadyScoreOf } from '../score.ts';
import { ALL_LANGUAGES } from '../store.ts';
import { CROWDED, type Snapshot } from './snapshot.ts';

export const TOP_TEN = 10;

/**
 * Whether the top ten can be shown before the crowded categories are in: their visibility bounds
 * their score, ten others are above that bound, and none of them was at the top before.
 */
export function settlesTopTen(
  { measured }: Snapshot,
  { ranking, categories, settings }: Advice,
): boolean {
  // In one language a crowded category may have few streams.
  if (settings.language !== ALL_LANGUAGES) return false;
  const bound = ceilingFor(CROWDED / 2);
  const above = categories.filter(
    ({ id }) =>
      steadyScoreOf(figuresOf((measured.get(id) ?? []).map(({ viewers }) => viewers))) > bound,
  );
  return (
    above.length >= TOP_TEN &&
    ranking.slice(0, TOP_TEN).every(({ category }) => measured.has(category.id))
  );
}
