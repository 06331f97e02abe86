// Each owned game with all that is known of it: its match, its marks, and whether it is hidden.
import { inSlices } from '../base/in-slices.ts';
import { categoryIdOf, type Match } from '../matching/match.ts';
import type { Category } from '../twitch/categories.ts';
import { soundsAdult } from './adult-titles.ts';
import { loadMarks, namesOf } from './decisions.ts';
import type { GameMarks, LibraryStore } from './library-store.ts';
import { gameKey, mergeGames, type OwnedGame } from './owned-game.ts';

export const HIDDEN_BY = ['streamer', 'launcher', 'adult'] as const;
export type HiddenBy = (typeof HIDDEN_BY)[number];

export interface LibraryEntry {
  game: OwnedGame;
  /** Null until the title has been looked up. */
  match: Match | null;
  category: Category | null;
  marks: GameMarks;
  hiddenBy: HiddenBy | null;
}

type Known = Omit<LibraryEntry, 'hiddenBy'>;

function hiddenBy({ game, match, category, marks }: Known): HiddenBy | null {
  if (marks.hidden !== undefined) return marks.hidden ? 'streamer' : null;
  const renamed = category !== null && category.name !== game.name;
  const adult = match?.adult ?? (soundsAdult(game.name) || (renamed && soundsAdult(category.name)));
  return game.startsHidden ?? (adult ? 'adult' : null);
}

/** These games, or else the library as the last scan stored it, with all that is known of them. */
export async function loadLibrary(
  store: LibraryStore,
  channelId: string,
  games?: readonly OwnedGame[],
): Promise<LibraryEntry[]> {
  const channel = store.channel(channelId);
  games ??= await mergeGames(await channel.sources());
  const matches = await channel.matches();
  const marksOf = await loadMarks(channel);
  const ids = new Set<string>();
  for (const { categoryId } of matches.values()) if (categoryId !== null) ids.add(categoryId);
  const categories = await store.categories.get([...ids]);
  return inSlices(games, (game) => {
    const key = gameKey(game);
    const match = matches.get(key) ?? null;
    const category = categories.get(categoryIdOf(match) ?? '') ?? null;
    return entryOf({ game, match, category, marks: marksOf(namesOf(key, game.name, match)) });
  });
}

export function entryOf(known: Known): LibraryEntry {
  // Spreading takes several times as long, which tells in a large library.
  const { game, match, category, marks } = known;
  return { game, match, category, marks, hiddenBy: hiddenBy(known) };
}

export function categoryIdsOf(library: readonly LibraryEntry[]): string[] {
  const ids = new Set<string>();
  for (const { category } of library) if (category) ids.add(category.id);
  return [...ids];
}
