import { isoTime } from './clock.ts';
import { unique } from './lists.ts';
import { loadLibrary, playableCategories, type LibraryFilters } from './owned.ts';
import { findOpportunities, type Opportunity, type OpportunityRules } from './opportunities.ts';
import type { RankingView } from './ranking-view.ts';
import { rank, type OwnedCategory, type RankedGame } from './ranking.ts';
import { ALL_LANGUAGES, type OwnStream, type Reading, type Store } from './store.ts';
import { reasonFor } from './words.ts';

/** Everything that chat, overlay and command line say, worked out once for each snapshot. */
export interface Advice {
  /** Null before the first scan. */
  takenAt: number | null;
  staleAt: number | null;
  /** False while the library is still being matched. */
  complete: boolean;
  simulated: boolean;
  ranking: RankedGame[];
  /** By category id, in the snapshot before. */
  previousRanks: Readonly<Record<string, number>>;
  /** All of the library's: the ranked ones first, best first. */
  categories: OwnedCategory[];
  /** No request for these has succeeded yet. */
  unmeasured: OwnedCategory[];
  opportunities: Opportunity[];
  /** The longest history among the library's games, and how long opportunities need it. */
  history: { snapshots: number; needed: number };
}

export interface AdviceSettings {
  interval: number;
  opportunities: OpportunityRules;
  filters: LibraryFilters;
  simulated: boolean;
}

/** A scan is overdue once it is half an interval late. */
const STALE_AFTER_INTERVALS = 1.5;

function withoutOwnStream(reading: Reading, ownStreams: readonly OwnStream[]): number[] {
  const own = ownStreams.find(
    ({ categoryId, takenAt }) => categoryId === reading.categoryId && takenAt === reading.takenAt,
  );
  const index = own ? reading.viewerCounts.indexOf(own.viewers) : -1;
  return index < 0 ? reading.viewerCounts : reading.viewerCounts.toSpliced(index, 1);
}

export async function loadAdvice(
  store: Store,
  channelId: string,
  settings: AdviceSettings,
  now: number,
): Promise<Advice> {
  const channel = store.channel(channelId);
  const categories = playableCategories(await loadLibrary(store, channelId), settings.filters, now);
  const ids = categories.map(({ id }) => id);
  const lastScan = await channel.record('lastScan');
  const readings = await store.readings.get(ALL_LANGUAGES, ids);
  const totals = await store.history.totals(ALL_LANGUAGES, ids);
  const oldest = [...readings.values()].reduce((a, b) => Math.min(a, b.takenAt), Infinity);
  const ownStreams = readings.size > 0 ? await channel.ownStreams(oldest) : [];

  const candidates = categories.flatMap((category) => {
    const reading = readings.get(category.id);
    if (!reading) return [];
    const viewerCounts = withoutOwnStream(reading, ownStreams);
    return [{ category, viewerCounts, measuredAt: reading.takenAt, reading }];
  });
  // A category that the last scan could not measure may have streams by now.
  const empty = candidates.filter(
    ({ reading }) =>
      reading.viewerCounts.length === 0 && reading.takenAt >= (lastScan?.takenAt ?? 0),
  );
  const ranking = rank(candidates);

  return {
    takenAt: lastScan?.takenAt ?? null,
    staleAt: lastScan && lastScan.takenAt + STALE_AFTER_INTERVALS * settings.interval,
    complete: lastScan?.complete ?? false,
    simulated: settings.simulated,
    ranking,
    previousRanks: lastScan?.previousRanks ?? {},
    categories: unique([...ranking.map(({ category }) => category), ...categories]),
    unmeasured: categories.filter(({ id }) => !readings.has(id)),
    opportunities: findOpportunities(
      empty.map(({ category }) => category),
      totals,
      settings.opportunities,
    ),
    history: {
      snapshots: [...totals.values()].reduce((most, t) => Math.max(most, t.snapshots), 0),
      needed: settings.opportunities.minSnapshots,
    },
  };
}

export const rankingView = (advice: Advice): RankingView => ({
  takenAt: advice.takenAt === null ? null : isoTime(advice.takenAt),
  staleAt: advice.staleAt === null ? null : isoTime(advice.staleAt),
  simulated: advice.simulated,
  games: advice.ranking.map((game) => ({
    rank: game.rank,
    previousRank: advice.previousRanks[game.category.id] ?? null,
    categoryId: game.category.id,
    name: game.category.name,
    boxArtUrl: game.category.boxArtUrl,
    platforms: game.category.platforms,
    score: game.score,
    factors: game.factors,
    viewers: game.figures.viewers,
    streams: game.figures.streams,
    oneChannel: game.oneChannel,
    reason: reasonFor(game),
    measuredAt: isoTime(game.measuredAt),
  })),
});

/** How old the figures are when that is worth saying, else null. */
export function staleAge(advice: Advice, measuredAt: number, now: number): number | null {
  const overdue = advice.staleAt !== null && now >= advice.staleAt;
  const missedLastScan = advice.takenAt !== null && measuredAt < advice.takenAt;
  return overdue || missedLastScan ? Math.max(0, now - measuredAt) : null;
}
