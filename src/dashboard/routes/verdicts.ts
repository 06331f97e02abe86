import { loadStreams } from '../../core/my-streams/load-streams.ts';
import { verdictsOn, verdictsSchema, type Verdicts } from '../../core/verdict/verdicts.ts';
import type { Routes } from '../context.ts';
import type { ChannelControls } from '../controls.ts';

export const verdictRoutes: Routes = (api, { channelOf }) => {
  // Pages ask after every scan, but only a stream that ends changes the answer, which is dear.
  const last = new WeakMap<ChannelControls, { basis: string; verdicts: Promise<Verdicts> }>();

  api.get(
    '/api/verdicts',
    {
      schema: {
        summary: 'Whether each game, and following the picks, has gone with more viewers for you',
        response: { 200: verdictsSchema },
      },
    },
    async (request) => {
      const channel = channelOf(request);
      const { store, id, collector, clock } = channel;
      const streams = await loadStreams(store, id, collector.advice.get().settings, clock.now());
      const basis = streams.flatMap(({ endedAt }) => endedAt ?? []).join();
      const known = last.get(channel);
      const verdicts = known?.basis === basis ? known.verdicts : verdictsOn(streams);
      last.set(channel, { basis, verdicts });
      return verdicts;
    },
  );
};
