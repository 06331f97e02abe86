import { matchedTitlesOf } from '../library/copies.ts';
import { categoryIdsOf, loadLibrary } from '../library/entries.ts';
import { playableCategories, type LibraryFilters } from '../library/playable.ts';
import { indexTitles } from '../matching/title-index.ts';
import { LAST_SCAN, type AdviceStore, type LastScan } from './advice-store.ts';
import { STALE_AFTER_INTERVALS, type Advice, type AdviceSettings } from './advice.ts';
import { adviseOn } from './advise.ts';
import { loadCurrentGame } from './current-game.ts';
import type { RankedGame } from './ranking.ts';
import { SHOWN_ORDER } from './shown-order.ts';
import { latestStandings, type Standing, type Viewpoint } from './standings.ts';
import { starredIn } from './stars.ts';
import { learnUsualViewers } from './usual-audience.ts';

const NO_FILTERS: LibraryFilters = { installedOnly: false, platforms: [] };

/** What the advice takes from the library, which is most of the work of reading it. */
export type LibraryPart = Pick<
  Advice,
  | 'categories'
  | 'titleIndex'
  | 'filteredOut'
  | 'hiddenIds'
  | 'starredIds'
  | 'matchedIds'
  | 'matchedTitles'
  | 'complete'
>;

export async function loadLibraryPart(
  store: AdviceStore,
  channelId: string,
  { filters, starredOnly }: AdviceSettings,
  now: number,
): Promise<LibraryPart> {
  const library = await loadLibrary(store, channelId);
  const categories = playableCategories(library, filters, now);
  const hiddenIds = new Set(categoryIdsOf(library.filter(({ hiddenBy }) => hiddenBy)));
  return {
    categories,
    titleIndex: await indexTitles(categories),
    filteredOut: categories.length === 0 && playableCategories(library, NO_FILTERS, now).length > 0,
    hiddenIds,
    starredIds: starredOnly ? starredIn(library) : null,
    matchedIds: categoryIdsOf(library),
    matchedTitles: matchedTitlesOf(library, hiddenIds),
    complete: library.every(({ match }) => match !== null),
  };
}

const partOfScan = (
  standings: Standing[],
  { takenAt, reusedFrom = takenAt }: LastScan,
): Standing[] =>
  standings.map((game) =>
    game.measuredAt >= reusedFrom && game.measuredAt < takenAt
      ? { ...game, measuredAt: takenAt }
      : game,
  );

/** From the latest readings. With `known`, the library is taken to be as it was then. */
export async function loadAdvice(
  store: AdviceStore,
  channelId: string,
  settings: AdviceSettings,
  now: number,
  known?: LibraryPart,
): Promise<Advice> {
  const viewpoint: Viewpoint = { store, channelId, language: settings.language };
  const library = known ?? (await loadLibraryPart(store, channelId, settings, now));
  const { categories, titleIndex, hiddenIds, starredIds } = library;
  const stored = await store.channel(channelId).record(LAST_SCAN);
  const scan = stored?.language === settings.language ? stored : null;
  const usualViewers =
    settings.usualViewers ??
    (await learnUsualViewers(store.channel(channelId), settings.interval, now));
  const standings = scan
    ? partOfScan(await latestStandings(viewpoint, categories, usualViewers), scan)
    : [];

  const takenAt = scan?.takenAt ?? null;
  const advice = await adviseOn(store, settings, {
    categories,
    titleIndex,
    starredIds,
    standings,
    takenAt,
    from: takenAt ?? now,
    shown: (await store.channel(channelId).record(SHOWN_ORDER)) ?? [],
  });
  const current = await loadCurrentGame(viewpoint, hiddenIds, advice.ranking, settings.horizon);
  return {
    ...advice,
    hiddenIds,
    filteredOut: library.filteredOut,
    matchedIds: library.matchedIds,
    matchedTitles: library.matchedTitles,
    complete: scan !== null && library.complete,
    previousRanks: scan?.previousRanks ?? {},
    usualViewers,
    current:
      current && now - current.measuredAt < STALE_AFTER_INTERVALS * settings.interval
        ? current
        : null,
  };
}

/** The record of a scan that follows this advice. */
export const scanAfter = (
  ranking: readonly RankedGame[],
  { takenAt, reusedFrom }: Pick<LastScan, 'takenAt' | 'reusedFrom'>,
  language: string,
): LastScan => ({
  takenAt,
  reusedFrom,
  language,
  previousRanks: Object.fromEntries(ranking.map(({ category, rank }) => [category.id, rank])),
});
