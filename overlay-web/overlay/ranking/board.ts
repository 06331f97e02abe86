import type { RankingView } from '../../../src/core/view-types.ts';
import type { GameView } from '../../../src/overlay/protocol.ts';
import { ageOf, type Age } from '../../shared/age.ts';

export interface Entry {
  game: GameView;
  /** Set when the last scan could not measure this game. */
  age: Age | null;
}

/** What a ranking puts on screen at one moment. */
export interface Board {
  entries: Entry[];
  /** Set when the whole ranking is overdue. */
  age: Age | null;
  /** When time alone next changes the board, in epoch milliseconds. Infinity for never. */
  changesAt: number;
}

export function boardOf(ranking: RankingView, count: number, now: number): Board {
  const { takenAt, staleAt, games } = ranking;
  if (takenAt === null || games.length === 0)
    return { entries: [], age: null, changesAt: Infinity };

  const entries = games.slice(0, count).map((game) => ({
    game,
    age: Date.parse(game.measuredAt) < Date.parse(takenAt) ? ageOf(game.measuredAt, now) : null,
  }));
  const overdueAt = staleAt === null ? Infinity : Date.parse(staleAt);
  const age = now >= overdueAt ? ageOf(takenAt, now) : null;
  const entryChanges = entries.map((entry) => entry.age?.changesAt ?? Infinity);
  return { entries, age, changesAt: Math.min(age?.changesAt ?? overdueAt, ...entryChanges) };
}
