import type { OwnedCategory } from '../library/playable.ts';
import type { Figures } from '../scoring/figures.ts';
import {
  outlookOf,
  patternOf,
  sightingOf,
  type HourlyScores,
  type Outlook,
  type Span,
} from '../scoring/outlook.ts';
import { factorsOf, hasOneChannel, points, scoreOf, type Factors } from '../scoring/score.ts';
import type { Category } from '../twitch/categories.ts';

export const ORDERS = ['outlook', 'now'] as const;
export type Order = (typeof ORDERS)[number];

export interface Candidate {
  category: OwnedCategory;
  /** Without the streamer's own stream: nobody competes with themselves. */
  figures: Figures;
  measuredAt: number;
  /** Null when the streamer's usual audience, or each stream's, is not known. */
  position: number | null;
}

/** What a category's figures are worth, which is the same for every streamer. */
export interface Appraisal {
  factors: Factors;
  score: number;
  outlook: Outlook;
  oneChannel: boolean;
}

export interface RankedGame extends Candidate, Appraisal {
  /** From 1. */
  rank: number;
}

type ScoredGame = Omit<RankedGame, 'rank'>;

/** Where a stream with that many viewers would stand. Those with as many were there first. */
export const positionAmong = (viewerCounts: readonly number[], viewers: number): number =>
  1 + viewerCounts.filter((count) => count >= viewers).length;

/** Null for a category with no stream, which has no score and no rank. */
export function appraise(
  { figures, measuredAt }: Pick<Candidate, 'figures' | 'measuredAt'>,
  history: HourlyScores | undefined,
  span: Span,
): Appraisal | null {
  const factors = factorsOf(figures);
  if (!factors) return null;
  const outlook = outlookOf(patternOf(history), sightingOf(figures, measuredAt), span);
  return { factors, score: scoreOf(factors), outlook, oneChannel: hasOneChannel(figures) };
}

export const scored = (
  { category, figures, measuredAt, position }: Candidate,
  { factors, score, outlook, oneChannel }: Appraisal,
): ScoredGame => ({ category, figures, measuredAt, position, factors, score, outlook, oneChannel });

/** The number that an order goes by. */
export const figureFor = (order: Order, game: ScoredGame): number =>
  order === 'now' ? game.score : game.outlook.score;

/** Scores that are equal on paper can differ in the last bits, which must not decide a tie. */
export const higherFirst = (a: number, b: number): number =>
  Math.round(b * 1e12) - Math.round(a * 1e12);

const outsideWhales = ({ figures }: ScoredGame): number =>
  figures.spread?.outsideWhales ?? figures.viewers;

const ENGLISH = new Intl.Collator('en');

/** The same order on every machine, whatever its language. */
export const byName = (a: Category, b: Category): number =>
  ENGLISH.compare(a.name, b.name) || ENGLISH.compare(a.id, b.id);

/**
 * In order `outlook`, games that show the same number stay in the order in which they were `shown`,
 * so that a list on air moves only when a viewer can see why. Order `now` is exact.
 */
export function rank(
  games: readonly ScoredGame[],
  order: Order,
  shown: readonly string[] = [],
): RankedGame[] {
  const places = new Map(shown.map((id, place) => [id, place]));
  const placeOf = ({ category }: ScoredGame): number => places.get(category.id) ?? shown.length;
  const steadily = (a: ScoredGame, b: ScoredGame): number =>
    points(b.outlook.score) - points(a.outlook.score) || placeOf(a) - placeOf(b);
  return games
    .toSorted(
      (a, b) =>
        (order === 'outlook' ? steadily(a, b) : 0) ||
        higherFirst(figureFor(order, a), figureFor(order, b)) ||
        outsideWhales(b) - outsideWhales(a) ||
        byName(a.category, b.category),
    )
    .map((game, index) => ({ rank: index + 1, ...game }));
}

/** One stream that starts or ends can move a game by more points than these. */
const NEAR_TIE = 2;

export const areLevel = (a: number, b: number): boolean =>
  Math.abs(points(a) - points(b)) <= NEAR_TIE;

/** The best pick and those that are about as good. Empty when it stands alone. */
export function tiedForBest(ranking: readonly RankedGame[], order: Order): RankedGame[] {
  const [best] = ranking;
  const level = ranking.filter((game) =>
    areLevel(figureFor(order, game), figureFor(order, best ?? game)),
  );
  return level.length > 1 ? level : [];
}
