import type { OwnedGame } from '../library.ts';
import { chunks, unique } from '../lists.ts';
import { matchByName } from '../matching/by-name.ts';
import type { Choice } from '../matching/choose.ts';
import { isDue, isManual, missed, type Found, type Match } from '../matching/match.ts';
import { createPickLive, type PickLive } from '../matching/namesakes.ts';
import { isNotAGame } from '../matching/not-games.ts';
import { gameKey } from '../owned.ts';
import type { Problem } from '../problem.ts';
import { createAttempter, PAGE_SIZE, type Attempter, type Category } from '../twitch.ts';
import type { ScanContext } from './context.ts';

/** What one run of matching keeps from one hundred games to the next. */
interface Run {
  context: ScanContext;
  known: ReadonlyMap<string, Match>;
  /** The streamer's choices by title, which also hold for a copy from another store. */
  chosen: ReadonlyMap<string, Match>;
  attempt: Attempter;
  pickLive: PickLive;
}

const recentFirst = (a: OwnedGame, b: OwnedGame): number =>
  (b.lastPlayed ?? 0) - (a.lastPlayed ?? 0) ||
  (b.playtimeMinutes ?? 0) - (a.playtimeMinutes ?? 0) ||
  Number(b.installed) - Number(a.installed);

async function settle(
  { categories, method }: Choice,
  pickLive: PickLive,
): Promise<[Category, Found]> {
  const live = await pickLive(categories);
  const category = live ?? categories[0];
  const doubtful = method === 'substring' || method === 'words' || (!live && categories.length > 1);
  return [category, { categoryId: category.id, method, doubtful }];
}

/** Returns why some of the games could not be looked up, if so. Those stay due: it is no miss. */
async function matchSome(run: Run, games: readonly OwnedGame[]): Promise<Problem | null> {
  const { store, channelId, categories, storeIds, settings } = run.context;
  const open = games.filter(({ name }) => !run.chosen.has(name));
  const byId = await storeIds(open.filter(({ name }) => !isNotAGame(name)));
  const byName = await matchByName(
    { categories, attempt: run.attempt, minWordShare: settings.minWordShare },
    unique(open.filter((game) => !byId.get(game)?.category).map(({ name }) => name)),
  );

  const matches = new Map<string, Match>();
  const used: Category[] = [];
  let failure: Problem | null = null;
  for (const game of games) {
    const [key, title] = [gameKey(game), game.name];
    const linked = byId.get(game);
    const named = byName.get(title);
    const about = { title, ...(linked?.adult && { adult: true as const }) };
    const chosen = run.chosen.get(title);
    if (chosen) {
      matches.set(key, chosen);
    } else if (linked?.category) {
      used.push(linked.category);
      matches.set(key, {
        ...about,
        categoryId: linked.category.id,
        method: 'igdb',
        doubtful: false,
      });
    } else if (named?.ok === false) {
      failure = named.cause;
    } else if (named?.value) {
      const [category, found] = await settle(named.value, run.pickLive);
      used.push(category);
      matches.set(key, { ...about, ...found });
    } else {
      matches.set(key, { ...about, ...missed(title, run.known.get(key)) });
    }
  }
  await store.categories.save(used);
  await store.channel(channelId).saveMatches(matches);
  return failure;
}

/**
 * Finds the category of each game that is due, recently played ones first. `onMore` is called
 * between batches with the number done. Returns why some were not looked up, if so.
 */
export async function matchLibrary(
  context: ScanContext,
  games: readonly OwnedGame[],
  onMore: (done: number) => Promise<void>,
): Promise<Problem | null> {
  const channel = context.store.channel(context.channelId);
  const known = await channel.matches();
  const due = games.filter((game) => isDue(game.name, known.get(gameKey(game)))).sort(recentFirst);

  context.telemetry.cache('matches', games.length - due.length, due.length);

  const waited = new Map<string, Match>();
  for (const [key, match] of known) {
    if (match.categoryId === null && match.scansToSkip > 0) {
      waited.set(key, { ...match, scansToSkip: match.scansToSkip - 1 });
    }
  }
  await channel.saveMatches(waited);

  const attempt = createAttempter();
  const run = {
    context,
    known,
    attempt,
    chosen: new Map([...known.values()].filter(isManual).map((match) => [match.title, match])),
    pickLive: createPickLive(context.categories, context.streams, attempt),
  };
  let failure: Problem | null = null;
  for (const [index, some] of chunks(due, PAGE_SIZE).entries()) {
    const done = index * PAGE_SIZE;
    if (done > 0) await onMore(done);
    context.report({ step: 'matching', done, total: due.length });
    failure = (await matchSome(run, some)) ?? failure;
  }
  return failure;
}
