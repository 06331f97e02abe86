// What the streamer decides about their games: hide, skip, star, review, and choose a category.
import { DAY } from '../base/clock.ts';
import { categoryIdOf } from '../matching/match.ts';
import type { Category } from '../twitch/categories.ts';
import { DECISIONS, namesOf, plainTitle, type Choice, type Decision } from './decisions.ts';
import { categoryIdsOf, type LibraryEntry } from './entries.ts';
import {
  MARKS,
  type GameMarks,
  type LibraryStore,
  type OwnLibrary,
  type StoredSource,
} from './library-store.ts';
import { gameKey, type OwnedGame } from './owned-game.ts';

export const SKIP_FOR = 14 * DAY;

/** The entries of these games, and of every other copy of them. */
export function withTwins(
  library: readonly LibraryEntry[],
  games: readonly OwnedGame[],
): LibraryEntry[] {
  const keys = new Set(games.map(gameKey));
  const ids = new Set(categoryIdsOf(library.filter(({ game }) => keys.has(gameKey(game)))));
  const titles = new Set(games.map(({ name }) => plainTitle(name)));
  return library.filter(
    ({ game, category }) => ids.has(category?.id ?? '') || titles.has(plainTitle(game.name)),
  );
}

/** The categories of these games and of their copies, without a look at any other game's match. */
export async function categoryIdsOfCopies(
  own: OwnLibrary,
  sources: readonly StoredSource[],
  games: readonly OwnedGame[],
): Promise<string[]> {
  const titles = new Set(games.map(({ name }) => plainTitle(name)));
  const initials = new Set([...titles].map((title) => title.charAt(0)));
  // Most of a large library is ruled out by its first letter, at a tenth of the cost.
  const isCopy = ({ name }: OwnedGame): boolean =>
    (initials.has(name.charAt(0).toLowerCase()) || !/^[a-z\d]/i.test(name)) &&
    titles.has(plainTitle(name));
  const copies = sources.flatMap((source) => source.games.filter(isCopy));
  const matches = await own.matches(copies.map(gameKey));
  return [...matches.values()].flatMap((match) => categoryIdOf(match) ?? []);
}

const fieldsOf = (choice: Choice): string[] =>
  (['hidden', 'skippedUntil', 'starred'] as const).filter((field) => choice[field] !== undefined);

/** Equal for two decisions of which the later leaves nothing of the earlier. */
const scopeOf = ({ key, title, categoryId, ...choice }: Decision): string =>
  JSON.stringify([key, title, categoryId, fieldsOf(choice)]);

export function addDecisions(
  store: LibraryStore,
  channelId: string,
  decideAfter: (earlier: Decision[]) => Decision[] | Promise<Decision[]>,
): Promise<void> {
  const own = store.channel(channelId);
  return store.withLock(`marks-${channelId}`, async () => {
    const earlier = (await own.record(DECISIONS)) ?? [];
    const added = await decideAfter(earlier);
    if (added.length === 0) return;
    const replaced = new Set(added.map(scopeOf));
    const kept = earlier.filter((decision) => !replaced.has(scopeOf(decision)));
    await own.saveRecord(DECISIONS, [...kept, ...added]);
  });
}

/** A choice holds for every copy, and reads nothing of any other game. */
export async function decide(
  store: LibraryStore,
  channelId: string,
  games: readonly OwnedGame[],
  choice: Choice,
): Promise<void> {
  if (fieldsOf(choice).length === 0) return;
  const matches = await store.channel(channelId).matches(games.map(gameKey));
  await addDecisions(store, channelId, () =>
    games.map((game) => ({
      ...namesOf(gameKey(game), game.name, matches.get(gameKey(game))),
      ...choice,
    })),
  );
}

/** `change` works on the stored marks by key. */
export function changeMarks(
  store: LibraryStore,
  channelId: string,
  change: (marks: Partial<Record<string, GameMarks>>) => void,
): Promise<void> {
  const own = store.channel(channelId);
  return store.withLock(`marks-${channelId}`, async () => {
    const marks = (await own.record(MARKS)) ?? {};
    change(marks);
    await own.saveRecord(MARKS, marks);
  });
}

export async function mark(
  store: LibraryStore,
  channelId: string,
  entries: readonly LibraryEntry[],
  { reviewed, ...choice }: GameMarks,
): Promise<void> {
  const games = entries.map(({ game }) => game);
  await decide(store, channelId, games, choice);
  if (!reviewed) return;
  await changeMarks(store, channelId, (marks) => {
    for (const key of games.map(gameKey)) marks[key] = { ...marks[key], reviewed };
  });
}

/** The choice wins over every later look-up. Null takes it back, and the next scan looks again. */
export async function chooseCategory(
  store: LibraryStore,
  channelId: string,
  entries: readonly LibraryEntry[],
  category: Category | null,
): Promise<void> {
  const channel = store.channel(channelId);
  if (!category) return channel.forgetMatches(entries.map(({ game }) => gameKey(game)));
  await store.categories.save([category]);
  const choice = { categoryId: category.id, method: 'manual', doubtful: false } as const;
  await channel.saveMatches(
    new Map(
      entries.map(({ game, match }) => [
        gameKey(game),
        { ...choice, title: game.name, adult: match?.adult },
      ]),
    ),
  );
}
