// What the streamer decides about their games: hide, skip, star, review, and choose a category.
import { DAY } from '../base/clock.ts';
import type { Category } from '../twitch/categories.ts';
import {
  DECISIONS,
  namesOf,
  plainTitle,
  type Choice,
  type Decision,
  type GameNames,
} from './decisions.ts';
import { categoryIdsOf, type LibraryEntry } from './entries.ts';
import { MARKS, type GameMarks, type LibraryStore } from './library-store.ts';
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
  games: readonly GameNames[],
  choice: Choice,
): Promise<void> {
  if (fieldsOf(choice).length === 0) return;
  await addDecisions(store, channelId, () => games.map((names) => ({ ...names, ...choice })));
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
  const games = entries.map(({ game, match }) => namesOf(gameKey(game), game.name, match));
  await decide(store, channelId, games, choice);
  if (!reviewed) return;
  await changeMarks(store, channelId, (marks) => {
    for (const { key } of games) marks[key] = { ...marks[key], reviewed };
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
