// Why the advice is what it is, as values for each view to put into its own words.
import { z } from 'zod';
import { ordinal, wholeNumber } from '../base/english.ts';
import type { Category } from '../twitch/categories.ts';
import type { Advice } from './advice.ts';
import type { RankedGame } from './ranking.ts';
import { mayPick } from './stars.ts';

/** The two factors that weigh most. */
export const reasonSchema = z.object({
  list: z
    .enum(['first-screen', 'short', 'crowded'])
    .describe("How long the category's list of streams is."),
  demand: z
    .enum(['high', 'some', 'low', 'one-channel'])
    .describe('How many viewers a small stream finds there.'),
});
export type Reason = z.infer<typeof reasonSchema>;

const HIGH = 0.8;
const LOW = 0.4;

function listOf(visibility: number): Reason['list'] {
  if (visibility === 1) return 'first-screen';
  return visibility >= LOW ? 'short' : 'crowded';
}

function demandOf(demand: number): Reason['demand'] {
  if (demand >= HIGH) return 'high';
  return demand >= LOW ? 'some' : 'low';
}

export const reasonOf = ({ factors, oneChannel }: RankedGame): Reason => ({
  list: listOf(factors.visibility),
  demand: oneChannel ? 'one-channel' : demandOf(factors.demand),
});

export const VACANCIES = [
  'not-scanned',
  'filtered',
  'matching',
  'no-games',
  'unmeasured',
  'nobody-live',
  'no-stars',
  'no-star-live',
] as const;
export type Vacancy = (typeof VACANCIES)[number];

/** Why no game is ranked. Null when one is. */
export function vacancyOf(advice: Advice): Vacancy | null {
  if (advice.ranking.length > 0) return null;
  if (advice.filteredOut) return 'filtered';
  if (advice.takenAt === null) return 'not-scanned';
  const isPicked = (category: Category): boolean => mayPick(advice, category);
  if (advice.categories.length > 0 && !advice.categories.some(isPicked)) return 'no-stars';
  if (!advice.complete) return 'matching';
  if (advice.categories.length === 0) return 'no-games';
  if (advice.unmeasured.some(isPicked)) return 'unmeasured';
  return advice.starredIds ? 'no-star-live' : 'nobody-live';
}

/** Null when the streamer's usual audience is not known. */
export const positionInWords = ({ position, figures }: RankedGame): string | null =>
  position === null ? null : `${ordinal(position)} of ${wholeNumber(figures.streams + 1)}`;
