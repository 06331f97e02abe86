import { figuresOf, type Figures } from './figures.ts';
import { factorsOf, scoreOf, type Factors } from './score.ts';
import type { Category } from './twitch.ts';
import { heldByOneChannel } from './whales.ts';

/** A category in which the streamer owns at least one game. */
export interface OwnedCategory extends Category {
  platforms: string[];
  /** What the stores call the game. */
  titles: string[];
}

export interface Candidate {
  category: OwnedCategory;
  /** Without the streamer's own stream: nobody competes with themselves. */
  viewerCounts: readonly number[];
  measuredAt: number;
}

export interface RankedGame {
  /** From 1. */
  rank: number;
  category: OwnedCategory;
  figures: Figures;
  factors: Factors;
  score: number;
  oneChannel: boolean;
  measuredAt: number;
}

type ScoredGame = Omit<RankedGame, 'rank'>;

function scored({ category, viewerCounts, measuredAt }: Candidate): ScoredGame[] {
  const figures = figuresOf(viewerCounts);
  const factors = factorsOf(figures);
  if (!factors) return [];
  const oneChannel = heldByOneChannel({ ...figures, largest: figures.spread.largest });
  return [{ category, figures, factors, score: scoreOf(factors), oneChannel, measuredAt }];
}

/** Scores that are equal on paper can differ in the last bits, which must not decide a tie. */
const exact = (score: number): number => Math.round(score * 1e12);

const outsideWhales = ({ figures }: ScoredGame): number =>
  figures.spread?.outsideWhales ?? figures.viewers;

/** The same order on every machine, whatever its language. */
export const byName = (a: Category, b: Category): number =>
  a.name.localeCompare(b.name, 'en') || a.id.localeCompare(b.id, 'en');

const bestFirst = (a: ScoredGame, b: ScoredGame): number =>
  exact(b.score) - exact(a.score) ||
  outsideWhales(b) - outsideWhales(a) ||
  byName(a.category, b.category);

/** A category with no stream has no score and no rank. */
export const rank = (candidates: readonly Candidate[]): RankedGame[] =>
  candidates
    .flatMap(scored)
    .sort(bestFirst)
    .map((game, index) => ({ ...game, rank: index + 1 }));
