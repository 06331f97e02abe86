import type { Factors } from './score.ts';

/** One row of the ranking as programs and pages get it. Times are ISO 8601. */
export interface GameView {
  /** From 1. */
  rank: number;
  /** The rank in the snapshot before, or null when the game had none or there was none. */
  previousRank: number | null;
  categoryId: string;
  name: string;
  boxArtUrl: string | null;
  platforms: string[];
  /** From 0 to 1. People see it as 0 to 100. */
  score: number;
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

export interface RankingView {
  /** Null before the first scan. */
  takenAt: string | null;
  /** From this time on the ranking is overdue, and a view shows its age. */
  staleAt: string | null;
  /** The figures come from the demo. Every view must say so. */
  simulated: boolean;
  games: GameView[];
}
