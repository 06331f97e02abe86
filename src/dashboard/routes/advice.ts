import { z } from 'zod';
import { OPPORTUNITY_ORDERS, sortOpportunities } from '../../core/advice/opportunities.ts';
import { Problem } from '../../core/base/problem.ts';
import { coverageSchema, loadCoverage } from '../../core/history/coverage.ts';
import { HEATMAP_DAYS } from '../../core/history/heatmap.ts';
import { loadSeries } from '../../core/history/series.ts';
import { loadGameWeek } from '../../core/planning/game-week.ts';
import { parseSchedule, SCHEDULE_EXAMPLE } from '../../core/planning/stream-schedule.ts';
import { planWeek, weekPlanSchema } from '../../core/planning/week-plan.ts';
import { categoryView } from '../../core/views/category-view.ts';
import { gameHistorySchema } from '../../core/views/game-history-view.ts';
import { opportunitySchema, opportunityView } from '../../core/views/opportunities-view.ts';
import { rankingSchema, rankingView } from '../../core/views/ranking-view.ts';
import type { Routes } from '../context.ts';
import { Refusal } from '../errors.ts';
import { startRescan } from '../start-rescan.ts';

export const adviceRoutes: Routes = (api, { channelOf, audit }) => {
  api.get(
    '/api/ranking',
    { schema: { summary: 'Every ranked game', response: { 200: rankingSchema } } },
    (request) => rankingView(channelOf(request).collector.advice.get()),
  );

  api.post(
    '/api/history/collect',
    {
      schema: {
        summary: 'Start a rescan, or join the running one',
        response: { 202: z.object({ message: z.string() }) },
      },
    },
    async (request, reply) => {
      const message = await startRescan(channelOf(request).collector);
      audit(request, 'rescan');
      return reply.code(202).send({ message });
    },
  );

  api.get(
    '/api/history/coverage',
    {
      schema: {
        summary: 'How much of the past week was measured',
        response: { 200: coverageSchema },
      },
    },
    (request) => {
      const { store, collector, clock } = channelOf(request);
      return loadCoverage(store.history, collector.advice.get(), clock.now());
    },
  );

  api.get(
    '/api/opportunities',
    {
      schema: {
        summary: 'Games that nobody streams now, though they find viewers',
        querystring: z.object({ sort: z.enum(OPPORTUNITY_ORDERS).default('average') }),
        response: { 200: z.array(opportunitySchema) },
      },
    },
    (request) =>
      sortOpportunities(
        channelOf(request).collector.advice.get().opportunities,
        request.query.sort,
      ).map(opportunityView),
  );

  api.get(
    '/api/plan',
    {
      schema: {
        summary: "The best games for each of the week's streams",
        querystring: z.object({
          hours: z.string().max(500).optional().describe('STREAM_SCHEDULE when left out'),
        }),
        response: { 200: weekPlanSchema },
      },
    },
    (request) => {
      const { store, collector, settings, clock } = channelOf(request);
      const { hours } = request.query;
      const slots = hours === undefined ? settings.schedule() : parseSchedule(hours);
      if (!slots) {
        throw new Problem(
          'Those hours could not be understood.',
          `Write them like "${SCHEDULE_EXAMPLE}".`,
        );
      }
      return planWeek(store.history, collector.advice.get(), slots, clock.now());
    },
  );

  api.get(
    '/api/games/:categoryId',
    {
      schema: {
        summary: "A game's figures over time, and its heatmap",
        params: z.object({ categoryId: z.string() }),
        querystring: z.object({
          days: z.coerce.number().int().min(1).max(90).default(HEATMAP_DAYS),
        }),
        response: { 200: gameHistorySchema },
      },
    },
    async (request) => {
      const { id: channelId, store, collector, clock, settings: saved } = channelOf(request);
      const { categories, settings } = collector.advice.get();
      const game = categories.find(({ id }) => id === request.params.categoryId);
      if (!game) {
        throw new Refusal(
          404,
          'That game is not in your library, or is hidden.',
          'See the Library page.',
        );
      }
      return {
        ...categoryView(game),
        twitchUrl: `https://www.twitch.tv/directory/game/${encodeURIComponent(game.name)}`,
        series: await loadSeries(store.history, game.id, settings, clock.now(), request.query.days),
        ...(await loadGameWeek(
          {
            history: store.history,
            own: store.channel(channelId),
            schedule: saved.schedule(),
            settings,
          },
          game.id,
          clock.now(),
          request.query.days,
        )),
      };
    },
  );
};
