import type { LibraryGame } from '../../../src/core/views/library-view.ts';

const SHELVES = {
  all: { title: 'All', holds: () => true },
  new: { title: 'New', holds: (game) => game.isNew },
  starred: { title: 'Starred', holds: (game) => game.starred },
  unmatched: { title: 'Not found on Twitch', holds: (game) => game.lookedUp && !game.categoryId },
  doubtful: { title: 'Doubtful', holds: (game) => game.doubtful },
  skipped: { title: 'Skipped', holds: (game) => game.skippedUntil !== null },
} satisfies Record<string, { title: string; holds: (game: LibraryGame) => boolean }>;

export interface Shelf {
  id: string;
  title: string;
  games: LibraryGame[];
}

/** By name. One hidden copy hides the game, so its copies from other stores count as hidden too. */
export function withTwinsHidden(games: readonly LibraryGame[]): LibraryGame[] {
  const hidden = new Set(games.flatMap((game) => (game.hidden ? (game.categoryId ?? []) : [])));
  const { compare } = new Intl.Collator('en', { numeric: true });
  return games
    .map((game) => (hidden.has(game.categoryId ?? '') ? { ...game, hidden: true } : game))
    .sort((a, b) => compare(a.name, b.name));
}

/**
 * A hidden game is on the last shelf and no other, so its name shows only when that is chosen.
 * Those in `justUnticked` stay where they were, so that a slip can be taken back.
 */
export function shelvesOf(
  games: readonly LibraryGame[],
  justUnticked: ReadonlySet<string>,
): Shelf[] {
  const open = games.filter((game) => !game.hidden || justUnticked.has(game.key));
  return [
    ...Object.entries(SHELVES).map(([id, { title, holds }]) => ({
      id,
      title,
      games: open.filter(holds),
    })),
    { id: 'hidden', title: 'Hidden', games: games.filter((game) => game.hidden) },
  ];
}
