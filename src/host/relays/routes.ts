import type { WebSocket } from '@fastify/websocket';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Writable } from 'node:stream';
import { z } from 'zod';
import { MINUTE } from '../../core/base/clock.ts';
import type { Relay } from '../../core/hosting/hosting-store.ts';
import { DONE, noBody } from '../../core/views/responses.ts';
import { bearerToken } from '../../dashboard/access.ts';
import type { Routes } from '../../dashboard/context.ts';
import { Refusal } from '../../dashboard/errors.ts';
import { MOST_GAMES } from '../shares/library-limit.ts';
import type { AwaitTurn } from '../shares/request-turns.ts';
import { NOT_YET_PAIRED, pairingSchema, type PairingAnswer, type RelayedGame } from './protocol.ts';

export interface RelayDesk {
  offer(name: string): Promise<PairingAnswer>;
  pair(channelId: string, code: string): Promise<void>;
  identify(token: string): Promise<Relay | 'waiting' | null>;
  accept(relay: Relay, line: { socket: WebSocket; wire: Writable }): void;
  /** Rejects when the library has no room. Null is a list that was too long to be read. */
  receive(relay: Relay, games: RelayedGame[] | null): Promise<void>;
  /** Rejects when the command could not be delivered, or was not answered. */
  refresh(channelId: string, relayId: string): Promise<void>;
  unpair(channelId: string, relayId: string): Promise<void>;
}

/** In bytes. A game takes about 150. */
const LARGEST_LIST = 400 * MOST_GAMES;
const text = z
  .string()
  .min(1)
  .max(500)
  .regex(/^[^\0]*$/);

const relayedGame = z.object({
  platform: text,
  appId: text,
  name: text,
  playtimeMinutes: z.number().nonnegative().nullable(),
  lastPlayed: z.number().min(0).max(1e13).nullable(),
  installed: z.boolean().nullable(),
  startsHidden: z.enum(['launcher', 'adult']).optional(),
  startsBy: z.object({ launcher: text, id: text }).optional(),
}) satisfies z.ZodType<RelayedGame>;

/** For `bestgame relay`. */
export function relayRoutes(app: FastifyInstance, desk: RelayDesk, awaitTurn: AwaitTurn): void {
  const api = app.withTypeProvider<ZodTypeProvider>();
  const relays = new WeakMap<FastifyRequest, Relay>();

  async function onRequest(request: FastifyRequest): Promise<void> {
    const relay = await desk.identify(bearerToken(request.headers));
    if (relay === 'waiting') {
      throw new Refusal(
        NOT_YET_PAIRED,
        'The code has not been entered yet.',
        'Enter it on the dashboard.',
      );
    }
    if (relay === null) {
      throw new Refusal(
        401,
        'This PC is not paired.',
        'Run "bestgame relay" again for a new code.',
      );
    }
    relays.set(request, relay);
    await awaitTurn(request, relay.channelId);
  }
  function relayOf(request: FastifyRequest): Relay {
    const relay = relays.get(request);
    if (!relay) throw new Error('A relay route ran without its relay.');
    return relay;
  }

  api.post(
    '/relay/pair',
    {
      schema: {
        summary: 'Get a pairing code',
        body: z.object({ name: text.max(50) }),
        response: { 200: pairingSchema },
      },
    },
    ({ body }) => desk.offer(body.name),
  );
  api.get(
    '/relay/socket',
    {
      onRequest,
      websocket: true,
      schema: {
        summary: "A relay's WebSocket",
        response: { 101: noBody('The server says on it when to read the libraries again.') },
      },
    },
    (socket, request) => desk.accept(relayOf(request), { socket, wire: request.socket }),
  );
  api.put(
    '/relay/games',
    {
      onRequest,
      bodyLimit: LARGEST_LIST,
      errorHandler(error, request, reply) {
        if (error.code !== 'FST_ERR_CTP_BODY_TOO_LARGE') throw error;
        desk.receive(relayOf(request), null).catch((refusal: unknown) => reply.send(refusal));
      },
      schema: {
        summary: "Replace a relay's games",
        body: z.array(relayedGame),
        response: DONE,
      },
    },
    async (request, reply) => {
      await desk.receive(relayOf(request), request.body);
      return reply.code(204).send();
    },
  );
}

/** For the streamer's dashboard. */
export const pairingRoutes =
  (desk: RelayDesk): Routes =>
  (api, { channelOf, audit }) => {
    const params = z.object({ id: text });

    api.post(
      '/api/relay/pair',
      {
        // Codes are short, so guessing must be slow.
        preHandler: api.rateLimit({
          max: 10,
          timeWindow: MINUTE,
          keyGenerator: (request) => channelOf(request).id,
        }),
        schema: {
          summary: 'Pair the PC that shows this code',
          body: z.object({ code: text }),
          response: DONE,
        },
      },
      async (request, reply) => {
        await desk.pair(channelOf(request).id, request.body.code);
        audit(request, 'library', 'paired a PC');
        return reply.code(204).send();
      },
    );

    api.post(
      '/api/relay/:id/refresh',
      { schema: { summary: 'Have the PC read its libraries again', params, response: DONE } },
      async (request, reply) => {
        await desk.refresh(channelOf(request).id, request.params.id);
        return reply.code(204).send();
      },
    );

    api.delete(
      '/api/relay/:id',
      { schema: { summary: 'Unpair a PC and remove its games', params, response: DONE } },
      async (request, reply) => {
        await desk.unpair(channelOf(request).id, request.params.id);
        audit(request, 'library', 'unpaired a PC');
        return reply.code(204).send();
      },
    );
  };
