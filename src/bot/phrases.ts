// Wording that several commands share.
import { staleAge, type Advice } from '../core/advice.ts';
import type { RankedGame } from '../core/ranking.ts';
import { points } from '../core/score.ts';
import { duration } from '../core/words.ts';
import type { Reply } from './reply.ts';

export const NOT_SCANNED: Reply = {
  lead: 'No scan has finished yet. Ask again in a little while.',
};

export const scoreInWords = (game: RankedGame): string => `score ${points(game.score)}`;

export const inBrief = (game: RankedGame): string =>
  `${game.category.name} (${scoreInWords(game)}${game.oneChannel ? ', mostly one channel' : ''})`;

/** Says how old the figures of these games are, when they are stale. */
export function ageNote(advice: Advice, games: readonly RankedGame[], now: number): string {
  const oldest = Math.min(advice.takenAt ?? now, ...games.map(({ measuredAt }) => measuredAt));
  const age = staleAge(advice, oldest, now);
  return age === null ? '' : `(Figures are ${duration(age)} old.)`;
}
