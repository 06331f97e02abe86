import type { RankWhenBegun } from '../my-streams/recorded-stream.ts';
import type { Advice } from './advice.ts';

/** Null while the advice cannot tell: it is out of date, or may yet come to rank that game. */
export function rankWhenBegun(
  { ranking, staleAt, complete }: Advice,
  categoryId: string,
  now: number,
): RankWhenBegun | null {
  const game = ranking.find(({ category }) => category.id === categoryId);
  if (staleAt === null || now >= staleAt || (!game && !complete)) return null;
  return { rank: game?.rank ?? null, of: ranking.length, outlook: game?.outlook.score ?? null };
}
