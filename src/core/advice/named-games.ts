import type { OwnedCategory } from '../library/playable.ts';
import { findByTitle } from '../matching/find-by-title.ts';
import type { Advice } from './advice.ts';

/**
 * The games that somebody in chat may mean, the best ranked first. One that is in no ranking and
 * that the streamer has not looked at is found only by its whole name, or a viewer could fish for a
 * title by one of its words.
 */
export function gamesMeantBy(title: string, { titleIndex, ranking }: Advice): OwnedCategory[] {
  const ranks = new Map<OwnedCategory, number>();
  for (const { category, rank } of ranking) ranks.set(category, rank);
  return findByTitle(title, titleIndex, {
    mayGuess: (game) => game.reviewed === true || ranks.has(game),
    rankOf: (game) => ranks.get(game),
  });
}
