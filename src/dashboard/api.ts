import type { WebSocket } from '@fastify/websocket';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Writable } from 'node:stream';
import { z } from 'zod';
import { noBody } from '../core/views/responses.ts';
import type { RouteContext, Routes } from './context.ts';
import type { ChannelControls } from './controls.ts';
import { addedGameRoutes } from './routes/added-games.ts';
import { adviceRoutes } from './routes/advice.ts';
import { libraryRoutes } from './routes/library.ts';
import { linkRoutes } from './routes/links.ts';
import { myGameRoutes } from './routes/my-games.ts';
import { settingsRoutes } from './routes/settings.ts';
import { showRoutes } from './routes/show.ts';
import { statusRoutes } from './routes/status.ts';
import { streamRoutes } from './routes/streams.ts';
import { verdictRoutes } from './routes/verdicts.ts';

const ROUTES = [
  statusRoutes,
  adviceRoutes,
  myGameRoutes,
  streamRoutes,
  verdictRoutes,
  libraryRoutes,
  addedGameRoutes,
  settingsRoutes,
  showRoutes,
  linkRoutes,
];

export interface ApiParts {
  /** The channel that the caller may use. Rejects with a `Refusal`. */
  admit: (request: FastifyRequest) => Promise<ChannelControls>;
  acceptSocket: (
    channelId: string,
    line: { socket: WebSocket; wire: Writable },
    topics: string | undefined,
  ) => void;
  /** Those that differ between a PC and a server. */
  moreRoutes: readonly Routes[];
}

/** Register it as a plugin, so that `admit` guards these routes and no others. */
export function apiRoutes(
  scope: FastifyInstance,
  { admit, acceptSocket, moreRoutes }: ApiParts,
): void {
  const api = scope.withTypeProvider<ZodTypeProvider>();
  const admitted = new WeakMap<FastifyRequest, ChannelControls>();
  api.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    admitted.set(request, await admit(request));
  });

  const context: RouteContext = {
    channelOf(request) {
      const channel = admitted.get(request);
      if (!channel) throw new Error('A route ran without having been admitted.');
      return channel;
    },
    audit: (request, action, detail = '') =>
      context
        .channelOf(request)
        .audit({ action, detail, from: 'dashboard', requestId: request.id }),
  };
  for (const routes of [...ROUTES, ...moreRoutes]) routes(api, context);

  api.get(
    '/api/openapi.json',
    {
      schema: {
        summary: 'This description',
        response: { 200: z.unknown().describe('An OpenAPI 3.0 document.') },
      },
    },
    () => api.swagger(),
  );
  api.get(
    '/api/socket',
    {
      websocket: true,
      schema: {
        summary: "The dashboard's WebSocket",
        querystring: z.object({ topics: z.string().optional() }),
        response: {
          101: noBody('The whole state of each topic follows, and again on each change.'),
        },
      },
    },
    (socket, request) => {
      const channel = context.channelOf(request);
      acceptSocket(channel.id, { socket, wire: request.socket }, request.query.topics);
      channel.showStatus();
    },
  );
}
