import { inSlices } from '../base/in-slices.ts';
import { chunks, unique } from '../base/lists.ts';
import { matchedTitlesOf, type MatchedTitles } from '../library/copies.ts';
import { categoryIdsOf, loadLibrary } from '../library/entries.ts';
import {
  playableCategories,
  type LibraryFilters,
  type OwnedCategory,
} from '../library/playable.ts';
import { indexTitles, type TitleIndex } from '../matching/title-index.ts';
import { hourOf, OUTLOOK_MEMORY } from '../scoring/outlook.ts';
import { LAST_SCAN, type AdviceStore, type LastScan } from './advice-store.ts';
import { loadCurrentGame, type CurrentGame } from './current-game.ts';
import { findOpportunities, type Opportunity, type OpportunityRules } from './opportunities.ts';
import { appraise, rank, scored, type Order, type RankedGame } from './ranking.ts';
import { SHOWN_ORDER } from './shown-order.ts';
import {
  asOneSnapshot,
  latestStandings,
  standingsAt,
  type Standing,
  type Viewpoint,
} from './standings.ts';
import { mayPick, starredIn } from './stars.ts';
import { learnUsualViewers } from './usual-audience.ts';

/** Everything that chat, overlay and command line say, worked out once for each snapshot. */
export interface Advice {
  settings: AdviceSettings;
  /** Null before the first scan. */
  takenAt: number | null;
  staleAt: number | null;
  /** False while the library is still being matched. */
  complete: boolean;
  ranking: RankedGame[];
  /** By category id, in the snapshot before. */
  previousRanks: Readonly<Record<string, number>>;
  /** All that may be shown: the ranked ones first, best first. */
  categories: OwnedCategory[];
  /** For finding one of them by what somebody typed. */
  titleIndex: TitleIndex<OwnedCategory>;
  /** The library has games to show, but its filters leave none. */
  filteredOut: boolean;
  /** Categories that nothing may name. */
  hiddenIds: ReadonlySet<string>;
  /** The only categories that may be picked. Null when any may. */
  starredIds: ReadonlySet<string> | null;
  /** Every category of the library, shown or not: what a scan measures. */
  matchedIds: readonly string[];
  matchedTitles: MatchedTitles;
  /** No request for these has succeeded yet. */
  unmeasured: OwnedCategory[];
  opportunities: Opportunity[];
  /** The longest history among the library's games, in snapshots. */
  longestHistory: number;
  usualViewers: number | null;
  current: CurrentGame | null;
}

export interface AdviceSettings {
  interval: number;
  language: string;
  order: Order;
  /** How far the outlook looks. */
  horizon: number;
  /** Null learns it from the streamer's own streams. */
  usualViewers: number | null;
  /** Null for the system's, which is looked up only when needed: Intl's tables take megabytes. */
  timeZone: string | null;
  opportunities: OpportunityRules;
  filters: LibraryFilters;
  starredOnly: boolean;
  simulated: boolean;
}

/** A scan is overdue once it is half an interval late. */
const STALE_AFTER_INTERVALS = 1.5;

const NO_FILTERS: LibraryFilters = { installedOnly: false, platforms: [] };

/** Chat gets a turn between the outlooks of so many games and the next. */
const GAMES_AT_ONCE = 100;

interface Moment extends Pick<Advice, 'starredIds' | 'titleIndex'> {
  categories: OwnedCategory[];
  standings: Standing[];
  takenAt: number | null;
  /** Where the outlook starts. */
  from: number;
  /** Category ids, in the order that is on air. */
  shown?: readonly string[];
}

export async function rankStandings(
  store: AdviceStore,
  { language, order, horizon }: AdviceSettings,
  { standings, takenAt, from, shown }: Pick<Moment, 'standings' | 'takenAt' | 'from' | 'shown'>,
): Promise<RankedGame[]> {
  const live = standings.filter(({ figures }) => figures.streams > 0);
  // Whole hours before the snapshot's own, so that nothing later than it can count.
  const end = takenAt ?? from;
  const span = { from, length: horizon };
  const games = [];
  for (const some of chunks(live, GAMES_AT_ONCE)) {
    const ids = some.map(({ category }) => category.id);
    const history = await store.history.hourlyScores(
      language,
      ids,
      hourOf(end - OUTLOOK_MEMORY),
      hourOf(end),
    );
    for (const game of some) {
      const appraisal = store.derive(game.figures, `${game.measuredAt},${from},${horizon}`, () =>
        appraise(game, history.get(game.category.id), span),
      );
      if (appraisal) games.push(scored(game, appraisal));
    }
  }
  return rank(games, order, shown);
}

async function adviseOn(
  store: AdviceStore,
  settings: AdviceSettings,
  moment: Moment,
): Promise<Advice> {
  const { categories, standings, takenAt, starredIds, titleIndex } = moment;
  const ranking = await rankStandings(store, settings, {
    ...moment,
    standings: standings.filter(({ category }) => mayPick(moment, category)),
  });
  const totals = await store.history.totals(
    settings.language,
    categories.map(({ id }) => id),
  );
  // A category that the last scan could not measure may have streams by now.
  const deserted = await inSlices(standings, ({ category, empty, measuredAt }) =>
    empty && measuredAt >= (takenAt ?? 0) ? category : [],
  );
  const measured = new Set(standings.map(({ category }) => category));
  return {
    settings,
    takenAt,
    staleAt: takenAt === null ? null : takenAt + STALE_AFTER_INTERVALS * settings.interval,
    complete: true,
    ranking,
    previousRanks: {},
    categories: unique([...ranking.map(({ category }) => category), ...categories]),
    titleIndex,
    filteredOut: false,
    hiddenIds: new Set(),
    starredIds,
    matchedIds: [],
    matchedTitles: { titles: [], categoryIds: [] },
    unmeasured: categories.filter((category) => !measured.has(category)),
    opportunities: findOpportunities(deserted, totals, settings.opportunities),
    longestHistory: [...totals.values()].reduce(
      (most, { snapshots }) => Math.max(most, snapshots),
      0,
    ),
    usualViewers: null,
    current: null,
  };
}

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

async function categoriesInHistory({ store, language }: Viewpoint): Promise<OwnedCategory[]> {
  const categories = await store.categories.get(await store.history.categoryIds(language));
  return [...categories.values()].map((category) => ({ ...category, platforms: [], titles: [] }));
}

/** From history, ranked on nothing later than the time. With no library, of every game in history. */
export async function adviceAt(
  store: AdviceStore,
  channelId: string,
  settings: AdviceSettings,
  time: number,
): Promise<Advice> {
  const viewpoint: Viewpoint = { store, channelId, language: settings.language };
  const library = await loadLibrary(store, channelId);
  const categories =
    library.length > 0
      ? playableCategories(library, settings.filters, time)
      : await categoriesInHistory(viewpoint);
  const snapshot = asOneSnapshot(await standingsAt(viewpoint, categories, time), settings.interval);
  const starredIds = settings.starredOnly ? starredIn(library) : null;
  const titleIndex = await indexTitles(categories);
  return adviseOn(store, settings, { categories, titleIndex, starredIds, ...snapshot, from: time });
}

/** How old the figures are when that is worth saying, else null. */
export function staleAge(advice: Advice, measuredAt: number, now: number): number | null {
  const overdue = advice.staleAt !== null && now >= advice.staleAt;
  const missedLastScan = advice.takenAt !== null && measuredAt < advice.takenAt;
  return overdue || missedLastScan ? Math.max(0, now - measuredAt) : null;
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
