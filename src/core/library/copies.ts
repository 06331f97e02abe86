// Finds other stores' copies of a game without reading the library again.
import { plainTitle, type GameNames } from './decisions.ts';
import type { LibraryEntry } from './entries.ts';

/** Of each game with a category that is not hidden. Two lists take less memory than one of pairs. */
export interface MatchedTitles {
  titles: readonly string[];
  categoryIds: readonly string[];
}

export function matchedTitlesOf(
  library: readonly LibraryEntry[],
  hiddenIds: ReadonlySet<string>,
): MatchedTitles {
  const matched = library.filter(({ category }) => category && !hiddenIds.has(category.id));
  return {
    titles: matched.map(({ game }) => game.name),
    categoryIds: matched.map(({ category }) => category?.id ?? ''),
  };
}

/** The categories of these games, and of all that have one of their titles. */
export function categoryIdsOfCopies(
  { titles, categoryIds }: MatchedTitles,
  games: readonly GameNames[],
): Set<string> {
  const wanted = new Set(games.flatMap(({ title }) => (title === null ? [] : plainTitle(title))));
  const initials = new Set([...wanted].map((title) => title.charAt(0)));
  // Most of a large library is ruled out by its first letter, at a tenth of the cost.
  const isCopy = (title = ''): boolean =>
    (initials.has(title.charAt(0).toLowerCase()) || !/^[a-z\d]/i.test(title)) &&
    wanted.has(plainTitle(title));
  return new Set([
    ...games.flatMap(({ categoryId }) => categoryId ?? []),
    ...categoryIds.filter((_, place) => isCopy(titles[place])),
  ]);
}
