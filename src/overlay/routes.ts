import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { TOPICS } from './client-messages.ts';
import type { Hub } from './hub.ts';

export interface OverlayRoutes {
  hub: Hub;
  /** The channel whose overlay has this token, if any. */
  channelFor: (token: string) => string | null;
  /** The built overlay page. */
  page: string;
}

interface OverlayRequest {
  Params: { token: string };
  Querystring: { topics?: string };
}

const schema = {
  params: { type: 'object', properties: { token: { type: 'string' } } },
  querystring: { type: 'object', properties: { topics: { type: 'string' } } },
};

/** Nothing but box art comes from elsewhere. */
const contentPolicy = (host: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' data: https: http://127.0.0.1:*",
    `connect-src 'self' ws://${host.replace(/[^\w.:[\]-]/g, '')}`,
  ].join('; ');

export function overlayRoutes(
  app: FastifyInstance,
  { hub, channelFor, page }: OverlayRoutes,
): void {
  // No text in the body: OBS would show it to the audience.
  const onRequest = async (request: FastifyRequest<OverlayRequest>, reply: FastifyReply) =>
    channelFor(request.params.token) === null ? reply.code(404).send() : undefined;

  app.get<OverlayRequest>('/overlay/:token', { schema, onRequest }, (request, reply) =>
    reply
      .type('text/html; charset=utf-8')
      .header('content-security-policy', contentPolicy(request.host))
      .header('referrer-policy', 'no-referrer')
      .header('cache-control', 'no-store')
      .send(page),
  );

  app.get<OverlayRequest>(
    '/overlay/:token/socket',
    { schema, onRequest, websocket: true },
    (socket, { params, query }) => {
      const channelId = channelFor(params.token);
      const wanted = query.topics?.split(',');
      const topics = TOPICS.filter((topic) => wanted?.includes(topic) ?? true);
      if (channelId === null) socket.terminate();
      else hub.accept(channelId, socket, topics);
    },
  );
}
