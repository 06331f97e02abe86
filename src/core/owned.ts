// From what the sources say to the categories that the streamer can play.
import type { OwnedGame } from './library.ts';
import { groupBy, unique } from './lists.ts';
import type { Match } from './matching/match.ts';
import type { OwnedCategory } from './ranking.ts';
import type { Store } from './store.ts';
import type { Category } from './twitch.ts';

export const gameKey = ({ platform, appId }: OwnedGame): string => `${platform}:${appId}`;

const greater = (a: number | null, b: number | null): number | null =>
  a === null || b === null ? (a ?? b) : Math.max(a, b);

/** One entry for a game that several sources know, with the most that any of them knows. */
export const mergeGames = (games: readonly OwnedGame[]): OwnedGame[] =>
  [...groupBy(games, gameKey).values()].map((copies) =>
    copies.reduce((known, copy) => ({
      ...copy,
      ...known,
      playtimeMinutes: greater(known.playtimeMinutes, copy.playtimeMinutes),
      lastPlayed: greater(known.lastPlayed, copy.lastPlayed),
      installed: known.installed === true ? true : (copy.installed ?? known.installed),
    })),
  );

export interface LibraryEntry {
  game: OwnedGame;
  /** Null until the title has been looked up. */
  match: Match | null;
  category: Category | null;
}

/** The library as the last scan stored it. */
export async function loadLibrary(store: Store, channelId: string): Promise<LibraryEntry[]> {
  const channel = store.channel(channelId);
  const games = mergeGames((await channel.sources()).flatMap((source) => source.games));
  const matches = await channel.matches();
  const categories = await store.categories.get(
    unique([...matches.values()].flatMap((match) => match.categoryId ?? [])),
  );
  return games.map((game) => {
    const match = matches.get(gameKey(game)) ?? null;
    return { game, match, category: categories.get(match?.categoryId ?? '') ?? null };
  });
}

/** One for each category, however many stores sell the game. */
export function ownedCategories(library: readonly LibraryEntry[]): OwnedCategory[] {
  const matched = library.flatMap(({ game, category }) => (category ? [{ game, category }] : []));
  return [...groupBy(matched, ({ category }) => category.id).values()].map((entries) => ({
    ...entries[0].category,
    platforms: unique(entries.map(({ game }) => game.platform)).sort(),
    titles: unique(entries.map(({ game }) => game.name)),
  }));
}
