// From what the sources say to the categories that the streamer can play.
import type { OwnedGame } from './library.ts';
import { groupBy, unique } from './lists.ts';
import { soundsAdult } from './matching/adult.ts';
import type { Match } from './matching/match.ts';
import type { OwnedCategory } from './ranking.ts';
import type { GameMarks, Store } from './store.ts';
import type { Category } from './twitch.ts';

export const gameKey = ({ platform, appId }: OwnedGame): string => `${platform}:${appId}`;

const greater = (a: number | null, b: number | null): number | null =>
  a === null || b === null ? (a ?? b) : Math.max(a, b);

/** One entry for a game that several sources know, with the most that any of them knows. */
export const mergeGames = (games: readonly OwnedGame[]): OwnedGame[] =>
  [...groupBy(games, gameKey).values()].map((copies) =>
    copies.reduce((known, copy) => ({
      ...known,
      imageUrl: known.imageUrl ?? copy.imageUrl,
      startsHidden: known.startsHidden ?? copy.startsHidden,
      playtimeMinutes: greater(known.playtimeMinutes, copy.playtimeMinutes),
      lastPlayed: greater(known.lastPlayed, copy.lastPlayed),
      installed: known.installed === true ? true : (copy.installed ?? known.installed),
    })),
  );

export type HiddenBy = 'streamer' | 'launcher' | 'adult';

export interface LibraryEntry {
  game: OwnedGame;
  /** Null until the title has been looked up. */
  match: Match | null;
  category: Category | null;
  marks: GameMarks;
  hiddenBy: HiddenBy | null;
}

function hiddenBy({
  game,
  match,
  category,
  marks,
}: Omit<LibraryEntry, 'hiddenBy'>): HiddenBy | null {
  if (marks.hidden !== undefined) return marks.hidden ? 'streamer' : null;
  const adult = match?.adult ?? (soundsAdult(game.name) || soundsAdult(category?.name ?? ''));
  return game.startsHidden ?? (adult ? 'adult' : null);
}

/** These games, or else the library as the last scan stored it, with all that is known of them. */
export async function loadLibrary(
  store: Store,
  channelId: string,
  games?: readonly OwnedGame[],
): Promise<LibraryEntry[]> {
  const channel = store.channel(channelId);
  games ??= mergeGames((await channel.sources()).flatMap((source) => source.games));
  const matches = await channel.matches();
  const marks = (await channel.record('marks')) ?? {};
  const categories = await store.categories.get(
    unique([...matches.values()].flatMap((match) => match.categoryId ?? [])),
  );
  return games.map((game) => {
    const match = matches.get(gameKey(game)) ?? null;
    const category = categories.get(match?.categoryId ?? '') ?? null;
    return entryOf({ game, match, category, marks: marks[gameKey(game)] ?? {} });
  });
}

export const entryOf = (known: Omit<LibraryEntry, 'hiddenBy'>): LibraryEntry => ({
  hiddenBy: hiddenBy(known),
  ...known,
});

export const categoryIdsOf = (library: readonly LibraryEntry[]): string[] =>
  unique(library.flatMap(({ category }) => category?.id ?? []));

export interface LibraryFilters {
  installedOnly: boolean;
  /** Empty for all. */
  platforms: readonly string[];
}

/** The categories that may be shown: one for each, however many stores sell the game. */
export function playableCategories(
  library: readonly LibraryEntry[],
  { installedOnly, platforms }: LibraryFilters,
  now: number,
): OwnedCategory[] {
  // One hidden copy hides the category, or the game would be shown through its twin.
  const withheld = new Set(
    categoryIdsOf(
      library.filter((entry) => entry.hiddenBy ?? (entry.marks.skippedUntil ?? 0) > now),
    ),
  );
  const passes = (game: OwnedGame): boolean =>
    (!installedOnly || game.installed === true) &&
    (platforms.length === 0 || platforms.includes(game.platform));
  const playable = library.flatMap(({ game, category }) =>
    category && !withheld.has(category.id) && passes(game) ? [{ game, category }] : [],
  );
  return [...groupBy(playable, ({ category }) => category.id).values()].map((copies) => ({
    id: copies[0].category.id,
    name: copies[0].category.name,
    boxArtUrl:
      copies[0].category.boxArtUrl ??
      copies.find(({ game }) => game.imageUrl)?.game.imageUrl ??
      null,
    platforms: unique(copies.map(({ game }) => game.platform)).sort(),
    titles: unique(copies.map(({ game }) => game.name)),
  }));
}
