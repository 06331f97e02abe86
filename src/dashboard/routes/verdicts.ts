import { loadStreams } from '../../core/my-streams/load-streams.ts';
import { verdictsOn, verdictsSchema } from '../../core/verdict/verdicts.ts';
import type { Routes } from '../context.ts';

export const verdictRoutes: Routes = (api, { channelOf }) => {
  api.get(
    '/api/verdicts',
    {
      schema: {
        summary: 'Whether each game, and following the picks, has gone with more viewers for you',
        response: { 200: verdictsSchema },
      },
    },
    async (request) => {
      const { store, id, collector, clock } = channelOf(request);
      return verdictsOn(await loadStreams(store, id, collector.advice.get().settings, clock.now()));
    },
  );
};
