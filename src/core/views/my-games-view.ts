// What the dashboard's ranking shows of the streamer's own copies. It is private, and so no part of
// the ranking's view, which overlays get too.
import { z } from 'zod';
import { isoTime } from '../base/clock.ts';
import { groupBy, sum } from '../base/lists.ts';
import type { LibraryEntry } from '../library/entries.ts';
import { gameKey, type OwnedGame } from '../library/owned-game.ts';
import { playLinkOf } from '../library/play-links.ts';
import { timeSchema } from './field-schemas.ts';

const myGameSchema = z.object({
  categoryId: z.string(),
  keys: z.array(z.string()).describe("Its copies' keys in the library."),
  starred: z.boolean(),
  playtimeMinutes: z
    .number()
    .nullable()
    .describe('In all stores. Here and below, null is unknown.'),
  lastPlayed: timeSchema.nullable(),
  installed: z.boolean().nullable(),
  play: z
    .object({
      url: z.string(),
      launcher: z.string(),
      starts: z.boolean().describe("False when the link only opens the game's page there."),
    })
    .nullable(),
});
export type MyGame = z.infer<typeof myGameSchema>;

export const myGamesSchema = z.object({
  games: z.array(myGameSchema).describe('In the order of the ranking.'),
  owned: z.number().describe('Games in the library.'),
  unreviewed: z.number().describe('Those of them that are new.'),
});
export type MyGamesView = z.infer<typeof myGamesSchema>;

function greatest(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? known.reduce((most, value) => Math.max(most, value)) : null;
}

/** Stores add up. A list, or a second record from one store, may tell of the same hours again. */
function playtimeOf(copies: readonly OwnedGame[]): number | null {
  const minutesOf = (games: readonly OwnedGame[]) =>
    greatest(games.map((game) => game.playtimeMinutes));
  const stores = groupBy(
    copies.filter(({ platform }) => platform !== 'list'),
    ({ platform }) => platform,
  );
  const most = minutesOf(copies);
  return most && Math.max(most, sum([...stores.values()].map((games) => minutesOf(games) ?? 0)));
}

/** Installed before perhaps installed, and that before not; then the one that was played last. */
const readiestFirst = (a: OwnedGame, b: OwnedGame): number =>
  Number(b.installed ?? 0.5) - Number(a.installed ?? 0.5) ||
  (b.lastPlayed ?? 0) - (a.lastPlayed ?? 0);

function myGame(categoryId: string, entries: readonly LibraryEntry[]): MyGame {
  const copies = entries.map(({ game }) => game).sort(readiestFirst);
  const lastPlayed = greatest(copies.map((game) => game.lastPlayed));
  const installed = copies.find((game) => game.installed !== null)?.installed ?? null;
  // A link to another copy would offer to download a game that is there already.
  const playable = installed ? copies.filter((game) => game.installed !== false) : copies;
  return {
    categoryId,
    keys: copies.map(gameKey),
    starred: entries.some(({ marks }) => marks.starred),
    playtimeMinutes: playtimeOf(copies),
    lastPlayed: lastPlayed === null ? null : isoTime(lastPlayed),
    installed,
    play: playable.map(playLinkOf).find(Boolean) ?? null,
  };
}

export function myGamesView(
  library: readonly LibraryEntry[],
  categoryIds: readonly string[],
): MyGamesView {
  const copies = groupBy(library, ({ category }) => category?.id);
  return {
    games: categoryIds.flatMap((id) => {
      const entries = copies.get(id);
      return entries ? myGame(id, entries) : [];
    }),
    owned: library.length,
    unreviewed: library.filter(({ marks }) => !marks.reviewed).length,
  };
}
