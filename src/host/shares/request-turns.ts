// Has each member's requests take turns, route by route, so that a busy page holds up no button.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { finished } from 'node:stream/promises';
import { Refusal } from '../../dashboard/errors.ts';
import type { TakeTurn } from './thread-time.ts';

/** Call it before the body is read. The turn lasts until the request has been answered. */
export type AwaitTurn = (request: FastifyRequest, channelId: string) => Promise<void>;

export interface RequestTurns {
  awaitTurn: AwaitTurn;
  /** Call it before any route is added. */
  register(app: FastifyInstance): void;
}

export function requestTurns(takeTurn: TakeTurn): RequestTurns {
  const exchanges = new WeakMap<FastifyRequest, { reply: FastifyReply; handling?: unknown }>();

  /** A handler goes on when its caller hangs up, so both must have ended. */
  async function ended(request: FastifyRequest): Promise<void> {
    const exchange = exchanges.get(request);
    if (!exchange) throw new Error('A request took a turn without the hooks for that.');
    await Promise.allSettled([finished(exchange.reply.raw)]);
    await Promise.allSettled([exchange.handling]);
  }

  return {
    register(app) {
      app.addHook('onRequest', (request, reply, done) => {
        exchanges.set(request, { reply });
        done();
      });
      app.addHook('onRoute', (route) => {
        const { handler } = route;
        route.handler = function (request, reply) {
          const handling = handler.call(this, request, reply);
          Object.assign(exchanges.get(request) ?? {}, { handling });
          return handling;
        };
      });
    },

    awaitTurn: (request, channelId) =>
      new Promise((proceed, refuse) => {
        if (request.ws) return proceed();
        const { method, url } = request.routeOptions;
        takeTurn(`${channelId} ${String(method)} ${url}`, () => {
          // As when a page is reloaded.
          if (request.socket.destroyed) throw new Refusal(408, 'The caller hung up.', 'Ask again.');
          proceed();
          return ended(request);
        }).catch(refuse);
      }),
  };
}
