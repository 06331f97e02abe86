// What the streamer decides about their games: hide, skip, review, and choose a category.
import { DAY } from './clock.ts';
import { keyOf } from './matching/words.ts';
import { gameKey, type LibraryEntry } from './owned.ts';
import type { GameMarks, Store } from './store.ts';
import type { Category } from './twitch.ts';

export const SKIP_FOR = 14 * DAY;

/** The entries, and every other copy of the same games. */
export function withTwins(
  library: readonly LibraryEntry[],
  entries: readonly LibraryEntry[],
): LibraryEntry[] {
  const ids = new Set(entries.flatMap(({ category }) => category?.id ?? []));
  const keys = new Set(entries.map(({ game }) => keyOf(game.name) || game.name));
  return library.filter(
    ({ game, category }) => ids.has(category?.id ?? '') || keys.has(keyOf(game.name) || game.name),
  );
}

export function mark(
  store: Store,
  channelId: string,
  entries: readonly LibraryEntry[],
  change: GameMarks,
): Promise<void> {
  const channel = store.channel(channelId);
  return store.withLock(`marks-${channelId}`, async () => {
    const marks = (await channel.record('marks')) ?? {};
    for (const { game } of entries) marks[gameKey(game)] = { ...marks[gameKey(game)], ...change };
    await channel.saveRecord('marks', marks);
  });
}

/** The choice wins over every later look-up. Null takes it back, and the next scan looks again. */
export async function chooseCategory(
  store: Store,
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
