import type { OwnedGame } from '../library.ts';
import { chunks, groupBy } from '../lists.ts';
import { isDue, missed, type Match } from '../matching/match.ts';
import { chooseCategory } from '../matching/tiers.ts';
import { gameKey } from '../owned.ts';
import type { Problem } from '../problem.ts';
import { createAttempter, PAGE_SIZE } from '../twitch.ts';
import type { ScanContext } from './context.ts';

/** Finds the category of each game that is due. Returns why some were not looked up, if so. */
export async function matchLibrary(
  { store, channelId, categories, settings, report }: ScanContext,
  games: readonly OwnedGame[],
): Promise<Problem | null> {
  const channel = store.channel(channelId);
  const known = await channel.matches();
  const due = groupBy(
    games.filter((game) => isDue(game.name, known.get(gameKey(game)))),
    (game) => game.name,
  );
  const waited = new Map<string, Match>();
  for (const [key, match] of known) {
    if (match.categoryId === null && match.scansToSkip > 0) {
      waited.set(key, { ...match, scansToSkip: match.scansToSkip - 1 });
    }
  }
  await channel.saveMatches(waited);

  const attempt = createAttempter();
  let failure: Problem | null = null;
  let done = 0;
  for (const titles of chunks([...due.keys()], PAGE_SIZE)) {
    const named = await attempt(() => categories.byNames(titles));
    for (const title of titles) {
      report({ step: 'matching', done: done++, total: due.size });
      const equal = (named.ok ? named.value : []).filter(
        ({ name }) => name.toLowerCase() === title.toLowerCase(),
      );
      const hits = await attempt(async () => (equal.length > 0 ? equal : categories.search(title)));
      if (!hits.ok) {
        // A request that failed is not a miss: the title is due again at the next scan.
        failure = hits.cause;
        continue;
      }
      const found = chooseCategory(title, hits.value, settings.minWordShare);
      if (found) await store.categories.save([found.category]);
      const outcome = (key: string): Match =>
        found
          ? { title, categoryId: found.category.id, method: found.method }
          : missed(title, known.get(key));
      const keys = (due.get(title) ?? []).map(gameKey);
      await channel.saveMatches(new Map(keys.map((key) => [key, outcome(key)])));
    }
  }
  return failure;
}
