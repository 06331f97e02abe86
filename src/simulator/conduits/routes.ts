import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { EventSubSockets } from '../eventsub-sockets.ts';
import { appClient, type Gate } from '../gate.ts';
import { cursorFor, placeOf, Refusal, requiredParam } from '../requests.ts';
import type { Conduits, SimConduit, SimShard } from './registry.ts';

const CONDUITS_PER_CLIENT = 5;
const SHARDS_A_PAGE = 100;

const sizing = z.object({ shard_count: z.number().int().min(1).max(20_000) });
const shardUpdate = z.object({
  shards: z.array(
    z.object({
      id: z.string(),
      transport: z.discriminatedUnion('method', [
        z.object({ method: z.literal('websocket'), session_id: z.string() }),
        z.object({
          method: z.literal('webhook'),
          callback: z.string(),
          secret: z.string().min(10).max(100),
        }),
      ]),
    }),
  ),
});

function bodyOf<T>(request: FastifyRequest, shape: z.ZodType<T>): T {
  const { data } = shape.safeParse(request.body);
  if (!data) throw new Refusal(400, 'The body is not valid');
  return data;
}

const shardWire = ({ status, transport }: SimShard, index: number) => ({
  id: String(index),
  status,
  transport: transport && { ...transport, secret: undefined },
});
const conduitWire = ({ id, shards }: SimConduit) => ({ id, shard_count: shards.length });

export function conduitRoutes(
  app: FastifyInstance,
  conduits: Conduits,
  sockets: EventSubSockets,
  gate: Gate,
): void {
  function ownedBy(
    request: FastifyRequest,
    reply: FastifyReply,
  ): { clientId: string; owned: SimConduit[] } {
    const clientId = appClient(gate(request, reply));
    return {
      clientId,
      owned: [...conduits.all.values()].filter((conduit) => conduit.clientId === clientId),
    };
  }

  function conduitOf(request: FastifyRequest, reply: FastifyReply, param: string): SimConduit {
    const conduit = ownedBy(request, reply).owned.find(
      ({ id }) => id === requiredParam(request, param),
    );
    if (!conduit) throw new Refusal(404, 'Conduit not found');
    return conduit;
  }

  function resize(conduit: SimConduit, request: FastifyRequest) {
    conduit.shards = Array.from(
      { length: bodyOf(request, sizing).shard_count },
      (_, index) => conduit.shards[index] ?? { status: 'disabled' },
    );
    return { data: [conduitWire(conduit)] };
  }

  /** Null when it worked. */
  function assign(
    conduit: SimConduit,
    { id, transport }: z.infer<typeof shardUpdate>['shards'][number],
  ): string | null {
    if (!conduit.shards[Number(id)]) return "The shard id is outside of the conduit's range.";
    const shard = { status: 'enabled', transport };
    if (transport.method === 'websocket') {
      const session = sockets.sessions.get(transport.session_id);
      if (!session) return 'The websocket session is not connected.';
      session.onConduit = true;
    } else if (!/^http:\/\/(localhost|127\.0\.0\.1):\d+\//.test(transport.callback)) {
      // Twitch wants https on port 443. The simulator calls nothing but this machine.
      return 'The callback is not valid.';
    }
    conduit.shards[Number(id)] = shard;
    if (transport.method === 'webhook') {
      shard.status = 'webhook_callback_verification_pending';
      void conduits.verify(conduit, shard, transport);
    }
    return null;
  }

  app.get('/mock/eventsub/conduits', (request, reply) => ({
    data: ownedBy(request, reply).owned.map(conduitWire),
  }));
  app.patch('/mock/eventsub/conduits', (request, reply) =>
    resize(conduitOf(request, reply, 'id'), request),
  );
  app.post('/mock/eventsub/conduits', (request, reply) => {
    const { clientId, owned } = ownedBy(request, reply);
    if (owned.length >= CONDUITS_PER_CLIENT) throw new Refusal(429, 'Conduit limit reached');
    const conduit = { id: randomUUID(), clientId, shards: [], subscriptions: [] };
    const answer = resize(conduit, request);
    conduits.all.set(conduit.id, conduit);
    return answer;
  });

  app.delete('/mock/eventsub/conduits', (request, reply) => {
    conduits.all.delete(conduitOf(request, reply, 'id').id);
    return reply.code(204).send();
  });

  app.get('/mock/eventsub/conduits/shards', (request, reply) => {
    const shards = conduitOf(request, reply, 'conduit_id').shards.map(shardWire);
    const [start = 0] = placeOf(request);
    const end = start + SHARDS_A_PAGE;
    return {
      data: shards.slice(start, end),
      pagination: end < shards.length ? { cursor: cursorFor([end]) } : {},
    };
  });

  app.patch('/mock/eventsub/conduits/shards', (request, reply) => {
    const conduit = conduitOf(request, reply, 'conduit_id');
    const results = bodyOf(request, shardUpdate).shards.map((update) => ({
      id: update.id,
      message: assign(conduit, update),
    }));
    return reply.code(202).send({
      data: conduit.shards
        .map(shardWire)
        .filter((shard) => results.some(({ id, message }) => id === shard.id && message === null)),
      errors: results
        .filter(({ message }) => message !== null)
        .map((error) => ({ ...error, code: 'invalid_parameter' })),
    });
  });
}
