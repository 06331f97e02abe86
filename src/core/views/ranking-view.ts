import { z } from 'zod';
import type { Advice } from '../advice/advice.ts';
import type { CurrentGame } from '../advice/current-game.ts';
import { reasonOf, reasonSchema, VACANCIES, vacancyOf } from '../advice/explanations.ts';
import { reasonInWords } from '../advice/in-english.ts';
import { ORDERS, tiedForBest, type RankedGame } from '../advice/ranking.ts';
import { HOUR, isoTime } from '../base/clock.ts';
import { CONFIDENCES } from '../scoring/outlook.ts';
import { factorsSchema } from '../scoring/score.ts';
import { categorySchema, categoryView } from './category-view.ts';
import { scoreSchema, timeSchema } from './field-schemas.ts';
import { freshness, freshnessSchema } from './freshness.ts';

const gameSchema = categorySchema.extend({
  rank: z.number().describe('From 1.'),
  previousRank: z
    .number()
    .nullable()
    .describe('The rank in the snapshot before, or null when the game had none or there was none.'),
  platforms: z.array(z.string()),
  score: scoreSchema,
  outlook: scoreSchema.describe('The score expected over the next hours, from 0 to 1.'),
  confidence: z.enum(CONFIDENCES),
  position: z
    .number()
    .nullable()
    .describe(
      'Where the streamer would stand by viewers, among `streams + 1`. Null when it is not known.',
    ),
  factors: factorsSchema,
  viewers: z.number(),
  streams: z.number(),
  oneChannel: z
    .boolean()
    .describe('One channel holds most of the audience. Every view must say so.'),
  reason: z.string().describe('Why the game scores as it does, in plain English.'),
  why: reasonSchema.describe('The same as values, to be put into any language.'),
  measuredAt: timeSchema.describe(
    "Earlier than the ranking's `takenAt` when the last scan could not measure this category.",
  ),
});
export type GameView = z.infer<typeof gameSchema>;

const currentSchema = categorySchema.extend({
  ownViewers: z.number(),
  place: z
    .number()
    .describe('Their real place by viewers, among `streams`, which counts their own.'),
  streams: z.number(),
  score: scoreSchema.nullable().describe('Null when nobody else is live there.'),
  outlook: scoreSchema.nullable(),
  oneChannel: z.boolean(),
  measuredAt: timeSchema,
});
export type CurrentView = z.infer<typeof currentSchema>;

export const rankingSchema = freshnessSchema.extend({
  order: z
    .enum(ORDERS)
    .describe(
      'A view shows the number that it is ordered by: `outlook`, or for `now` the `score`.',
    ),
  outlookHours: z.number(),
  vacancy: z.enum(VACANCIES).nullable().describe('Why no game is ranked. Null when one is.'),
  tiedForBest: z
    .number()
    .describe(
      'So many games from the top are within 2 points of the best. 0 when it stands alone.',
    ),
  command: z
    .string()
    .nullable()
    .optional()
    .describe('On the sockets only: what viewers type for the best pick, after `!`. Null for off.'),
  usualViewers: z.number().nullable(),
  current: currentSchema
    .nullable()
    .describe('The category that the streamer is live in. It need not be in their library.'),
  games: z.array(gameSchema),
});
export type RankingView = z.infer<typeof rankingSchema>;

const gameView = (
  game: RankedGame,
  previousRank: number | undefined,
  measuredAt: string,
): GameView => ({
  rank: game.rank,
  previousRank: previousRank ?? null,
  categoryId: game.category.id,
  name: game.category.name,
  boxArtUrl: game.category.boxArtUrl,
  platforms: game.category.platforms,
  score: game.score,
  outlook: game.outlook.score,
  confidence: game.outlook.confidence,
  position: game.position,
  factors: game.factors,
  viewers: game.figures.viewers,
  streams: game.figures.streams,
  oneChannel: game.oneChannel,
  reason: reasonInWords(game),
  why: reasonOf(game),
  measuredAt,
});

const currentView = ({ category, scored, measuredAt, ...standing }: CurrentGame): CurrentView => ({
  ...categoryView(category),
  ...standing,
  score: scored?.score ?? null,
  outlook: scored?.outlook.score ?? null,
  oneChannel: scored?.oneChannel ?? false,
  measuredAt: isoTime(measuredAt),
});

export function rankingView(advice: Advice): RankingView {
  const { order, horizon } = advice.settings;
  // Most games share one, and writing it out costs as much as the rest of a row.
  const times = new Map<number, string>();
  const timeOf = ({ measuredAt }: RankedGame): string => {
    if (!times.has(measuredAt)) times.set(measuredAt, isoTime(measuredAt));
    return times.get(measuredAt) ?? '';
  };
  return {
    ...freshness(advice),
    order,
    outlookHours: horizon / HOUR,
    vacancy: vacancyOf(advice),
    tiedForBest: tiedForBest(advice.ranking, order).length,
    usualViewers: advice.usualViewers,
    current: advice.current && currentView(advice.current),
    games: advice.ranking.map((game) =>
      gameView(game, advice.previousRanks[game.category.id], timeOf(game)),
    ),
  };
}
