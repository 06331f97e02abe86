import type { MatchedTitles } from '../library/copies.ts';
import type { LibraryFilters, OwnedCategory } from '../library/playable.ts';
import type { TitleIndex } from '../matching/title-index.ts';
import type { CurrentGame } from './current-game.ts';
import type { Opportunity, OpportunityRules } from './opportunities.ts';
import type { Order, RankedGame } from './ranking.ts';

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
export const STALE_AFTER_INTERVALS = 1.5;

/** How old the figures are when that is worth saying, else null. */
export function staleAge(advice: Advice, measuredAt: number, now: number): number | null {
  const overdue = advice.staleAt !== null && now >= advice.staleAt;
  const missedLastScan = advice.takenAt !== null && measuredAt < advice.takenAt;
  return overdue || missedLastScan ? Math.max(0, now - measuredAt) : null;
}
