import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { BYTE_ORDER_MARK } from '../../core/base/csv.ts';
import { loadStreams } from '../../core/my-streams/load-streams.ts';
import { textBody } from '../../core/views/responses.ts';
import { streamDetailsSchema, streamDetailsView } from '../../core/views/stream-details-view.ts';
import { streamsCsv } from '../../core/views/streams-csv.ts';
import { streamSchema, streamView } from '../../core/views/streams-view.ts';
import type { Routes } from '../context.ts';

export const streamRoutes: Routes = (api, { channelOf }) => {
  function streamsOf(request: FastifyRequest) {
    const { store, id, collector, clock } = channelOf(request);
    return loadStreams(store, id, collector.advice.get().settings, clock.now());
  }

  api.get(
    '/api/streams',
    {
      schema: {
        summary: 'Your own streams, newest first',
        response: { 200: z.array(streamSchema) },
      },
    },
    async (request) => (await streamsOf(request)).map(streamView),
  );

  api.get(
    '/api/streams/details',
    {
      schema: {
        summary: 'Your own streams with their ranks, the last as a chart, and their sums by game',
        response: { 200: streamDetailsSchema },
      },
    },
    async (request) =>
      streamDetailsView(
        await streamsOf(request),
        channelOf(request).collector.advice.get().hiddenIds,
      ),
  );

  api.get(
    '/api/streams.csv',
    {
      schema: {
        summary: 'Your own streams for a spreadsheet',
        response: { 200: textBody('text/csv', 'A row for each game of each stream.') },
      },
    },
    async (request, reply) => {
      const csv = BYTE_ORDER_MARK + streamsCsv(await streamsOf(request));
      return reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', 'attachment; filename="bestgame-streams.csv"')
        .send(csv);
    },
  );
};
