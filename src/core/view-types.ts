// What programs and pages get. Times are ISO 8601. Scores run from 0 to 1; people see 0 to 100.
import type { Opportunity, OpportunityRules } from './opportunities.ts';
import type { Confidence } from './outlook.ts';
import type { Order } from './ranking.ts';
import type { Factors } from './score.ts';

export interface CategoryView {
  categoryId: string;
  name: string;
  boxArtUrl: string | null;
}

export interface Freshness {
  /** Null before the first scan. */
  takenAt: string | null;
  /** From this time on the next scan is overdue, and a view shows the figures' age. */
  staleAt: string | null;
  /** The figures come from the demo. Every view must say so. */
  simulated: boolean;
}

export interface GameView extends CategoryView {
  /** From 1. */
  rank: number;
  /** The rank in the snapshot before, or null when the game had none or there was none. */
  previousRank: number | null;
  platforms: string[];
  score: number;
  /** The score expected over the next hours. */
  outlook: number;
  confidence: Confidence;
  /** Where the streamer would stand by viewers, among `streams + 1`. Null when it is not known. */
  position: number | null;
  factors: Factors;
  viewers: number;
  streams: number;
  /** One channel holds most of the audience. Every view must say so. */
  oneChannel: boolean;
  /** Why the game scores as it does, in plain words. */
  reason: string;
  /** Earlier than the ranking's `takenAt` when the last scan could not measure this category. */
  measuredAt: string;
}

/** The category that the streamer is live in. It need not be in their library. */
export interface CurrentView extends CategoryView {
  ownViewers: number;
  /** Their real place by viewers, among `streams`, which counts their own. */
  place: number;
  streams: number;
  /** Null when nobody else is live there. */
  score: number | null;
  outlook: number | null;
  oneChannel: boolean;
  measuredAt: string;
}

export interface RankingView extends Freshness {
  /** A view shows the number that it is ordered by: `outlook`, or for `now` the `score`. */
  order: Order;
  outlookHours: number;
  /** The figures count only streams in this language; null for all. */
  language: string | null;
  usualViewers: number | null;
  current: CurrentView | null;
  games: GameView[];
}

export type OpportunityView = CategoryView & Omit<Opportunity, 'category'>;

export interface OpportunitiesView extends Freshness {
  rules: OpportunityRules;
  /** In snapshots. While it is below `rules.minSnapshots` there can be no opportunity. */
  longestHistory: number;
  games: OpportunityView[];
}

export interface VoteOptionView extends CategoryView {
  votes: number;
}

/** The open vote, or the last one. Before any vote, `options` is empty. */
export interface VoteView {
  open: boolean;
  /** In order of rank. Viewers type an option's number, from 1, or its name. */
  options: VoteOptionView[];
  openedAt: string | null;
  /** When it will close, or when it did. */
  endsAt: string | null;
  /** Null while it is open, and before any vote. */
  outcome: 'winner' | 'tie' | 'no-votes' | 'cancelled' | null;
  /** An index into `options`. A tie goes to the better rank. */
  winner: number | null;
  simulated: boolean;
}

export interface PulseView {
  /** Votes within the window. */
  for: number;
  against: number;
  labels: { for: string; against: string };
  /** What viewers type. */
  words: { for: string; against: string };
  simulated: boolean;
}
