import { z } from 'zod';
import type { Advice } from '../advice/advice.ts';
import { higherFirst } from '../advice/ranking.ts';
import { mayPick } from '../advice/stars.ts';
import { isoTime } from '../base/clock.ts';
import { chunks } from '../base/lists.ts';
import { systemTimeZone } from '../base/local-time.ts';
import type { HistoryStore } from '../history/history-store.ts';
import { figuresOf } from '../scoring/figures.ts';
import {
  CONFIDENCES,
  hourOf,
  OUTLOOK_MEMORY,
  outlookOf,
  patternOf,
  sightingOf,
} from '../scoring/outlook.ts';
import { categorySchema, categoryView } from '../views/category-view.ts';
import { scoreSchema, timeSchema } from '../views/field-schemas.ts';
import { nextStream, streamSlotName, type StreamSlot } from './stream-schedule.ts';

const plannedGameSchema = categorySchema.extend({
  outlook: scoreSchema,
  confidence: z.enum(CONFIDENCES),
});
export type PlannedGame = z.infer<typeof plannedGameSchema>;

export const weekPlanSchema = z.object({
  timeZone: z.string(),
  streams: z.array(
    z.object({
      slot: z.string(),
      startsAt: timeSchema,
      endsAt: timeSchema,
      games: z.array(plannedGameSchema),
    }),
  ),
});
export type WeekPlan = z.infer<typeof weekPlanSchema>;

const GAMES_A_STREAM = 3;
const CATEGORIES_AT_ONCE = 100;

/** Games come in the ranking's order and the sort is stable, so a tie goes as it does there. */
const bestFirst = (a: PlannedGame, b: PlannedGame): number => higherFirst(a.outlook, b.outlook);

/** The outlook for each slot's next stream. A game that nobody streams now can be in it. */
export async function planWeek(
  history: HistoryStore,
  advice: Advice,
  slots: readonly StreamSlot[],
  now: number,
): Promise<WeekPlan> {
  const { categories, unmeasured, ranking, takenAt, settings } = advice;
  const timeZone = settings.timeZone ?? systemTimeZone();
  const at = takenAt ?? now;
  const liveFigures = new Map(ranking.map(({ category, figures }) => [category, figures]));
  const streams = slots.map((slot) => ({
    slot,
    span: nextStream(slot, timeZone, now),
    games: [] as PlannedGame[],
  }));

  const unknown = new Set(unmeasured);
  for (const some of chunks(
    categories.filter((category) => mayPick(advice, category) && !unknown.has(category)),
    CATEGORIES_AT_ONCE,
  )) {
    const scores = await history.hourlyScores(
      settings.language,
      some.map(({ id }) => id),
      hourOf(at - OUTLOOK_MEMORY),
      hourOf(at),
    );
    const patterns = some.map((category) => ({
      category,
      pattern: patternOf(scores.get(category.id)),
      live: sightingOf(liveFigures.get(category) ?? figuresOf([]), at),
    }));
    for (const stream of streams) {
      const games = patterns.flatMap(({ category, pattern, live }) => {
        const { score, confidence } = outlookOf(pattern, live, stream.span);
        return score > 0 ? { ...categoryView(category), outlook: score, confidence } : [];
      });
      stream.games = [...stream.games, ...games].sort(bestFirst).slice(0, GAMES_A_STREAM);
    }
  }
  return {
    timeZone,
    streams: streams.map(({ slot, span, games }) => ({
      slot: streamSlotName(slot),
      startsAt: isoTime(span.from),
      endsAt: isoTime(span.from + span.length),
      games,
    })),
  };
}
