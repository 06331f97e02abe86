// From the library to the categories that may be shown.
import { unique } from '../base/lists.ts';
import type { Category } from '../twitch/categories.ts';
import { ADDED } from './added-games.ts';
import { categoryIdsOf, type LibraryEntry } from './entries.ts';
import type { OwnedGame } from './owned-game.ts';

export interface LibraryFilters {
  installedOnly: boolean;
  /** Empty for all. */
  platforms: readonly string[];
}

/** What the streamer picked by hand is in no store, and may need no installing. */
export const passesFilters = (
  game: OwnedGame,
  { installedOnly, platforms }: LibraryFilters,
): boolean =>
  game.platform === ADDED ||
  ((!installedOnly || game.installed === true) &&
    (platforms.length === 0 || platforms.includes(game.platform)));

/** The categories that may be shown: one for each, however many stores sell the game. */
export function playableCategories(
  library: readonly LibraryEntry[],
  filters: LibraryFilters,
  now: number,
): OwnedCategory[] {
  // One hidden copy hides the category, or the game would be shown through its twin.
  const withheld = new Set(
    categoryIdsOf(
      library.filter((entry) => entry.hiddenBy ?? (entry.marks.skippedUntil ?? 0) > now),
    ),
  );
  const categories = new Map<string, OwnedCategory>();
  for (const { game, category, marks } of library) {
    if (!category || withheld.has(category.id) || !passesFilters(game, filters)) continue;
    const known = categories.get(category.id);
    categories.set(category.id, {
      id: category.id,
      name: category.name,
      boxArtUrl: category.boxArtUrl ?? known?.boxArtUrl ?? game.imageUrl ?? null,
      platforms: known ? unique([...known.platforms, game.platform]).sort() : [game.platform],
      titles: known ? unique([...known.titles, game.name]) : [game.name],
      reviewed: known?.reviewed === true || marks.reviewed === true,
    });
  }
  return [...categories.values()];
}

/** A category in which the streamer owns at least one game. */
export interface OwnedCategory extends Category {
  platforms: string[];
  /** What the stores call the game. */
  titles: string[];
  /** The streamer has looked through it, and left it to be shown. */
  reviewed?: boolean;
}
