import type { FastifyInstance } from 'fastify';
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { appClient, type Gate } from '../gate.ts';
import { cursorFor, placeOf, Refusal, requiredParam } from '../requests.ts';
import type { SimToken } from '../tokens.ts';
import { subscriptionWire, type Conduits, type SimConduit } from './registry.ts';

const ALIKE_AT_MOST = 3;
const SUBSCRIPTIONS_A_PAGE = 100;

const requestFor = <Type extends string>(type: Type, ...fields: string[]) =>
  z.object({
    type: z.literal(type),
    version: z.literal('1'),
    condition: z
      .record(z.string(), z.string())
      .refine((given) => fields.every((name) => given[name])),
    transport: z.object({ method: z.literal('conduit'), conduit_id: z.string() }),
  });

const conduitRequest = z.discriminatedUnion('type', [
  requestFor('channel.chat.message', 'broadcaster_user_id', 'user_id'),
  requestFor('stream.online', 'broadcaster_user_id'),
  requestFor('conduit.shard.disabled', 'client_id'),
  requestFor('user.authorization.revoke', 'client_id'),
]);

export interface Users {
  exist(userId: string): boolean;
  /** Whether the application may read that chat as that user. */
  mayRead(clientId: string, channelId: string, userId: string): boolean;
}

const ownedBy = (conduits: Conduits, token: SimToken): SimConduit[] =>
  [...conduits.all.values()].filter(({ clientId }) => clientId === appClient(token));

export function subscribeOnConduit(
  conduits: Conduits,
  token: SimToken,
  body: unknown,
  users: Users,
) {
  const owned = ownedBy(conduits, token);
  const { data } = conduitRequest.safeParse(body);
  const conduit = owned.find(({ id }) => id === data?.transport.conduit_id);
  if (!data || !conduit) throw new Refusal(400, 'invalid subscription request');
  const { type, condition } = data;
  const { broadcaster_user_id: channelId, user_id: userId, client_id: clientId } = condition;
  if ([channelId, userId].some((id) => id !== undefined && !users.exist(id))) {
    throw new Refusal(400, 'the user in the condition does not exist');
  }
  const allowed =
    type === 'channel.chat.message'
      ? users.mayRead(conduit.clientId, channelId ?? '', userId ?? '')
      : (clientId ?? conduit.clientId) === conduit.clientId;
  if (!allowed) throw new Refusal(403, 'subscription missing proper authorization');

  const having = owned.filter(({ subscriptions }) =>
    subscriptions.some(
      (other) =>
        other.condition.broadcaster_user_id === channelId &&
        other.type === type &&
        isDeepStrictEqual(other.condition, condition),
    ),
  );
  if (having.includes(conduit)) throw new Refusal(409, 'subscription already exists');
  if (having.length >= ALIKE_AT_MOST) {
    throw new Refusal(429, 'maximum subscriptions with type and condition exceeded');
  }
  const subscription = { id: randomUUID(), type, condition };
  conduit.subscriptions = [...conduit.subscriptions, subscription];
  return { data: [subscriptionWire(subscription, conduit)] };
}

export function subscriptionListRoutes(app: FastifyInstance, conduits: Conduits, gate: Gate): void {
  app.get('/eventsub/subscriptions', (request, reply) => {
    const userId = requiredParam(request, 'user_id');
    const all = ownedBy(conduits, gate(request, reply)).flatMap((conduit) =>
      conduit.subscriptions
        .filter(({ condition }) => Object.values(condition).includes(userId))
        .map((subscription) => subscriptionWire(subscription, conduit)),
    );
    const [start = 0] = placeOf(request);
    const end = start + SUBSCRIPTIONS_A_PAGE;
    return {
      data: all.slice(start, end),
      pagination: end < all.length ? { cursor: cursorFor([end]) } : {},
    };
  });

  app.delete('/eventsub/subscriptions', (request, reply) => {
    const wanted = requiredParam(request, 'id');
    const conduit = ownedBy(conduits, gate(request, reply)).find(({ subscriptions }) =>
      subscriptions.some(({ id }) => id === wanted),
    );
    if (!conduit) throw new Refusal(404, 'subscription not found');
    conduit.subscriptions = conduit.subscriptions.filter(({ id }) => id !== wanted);
    return reply.code(204).send();
  });
}
