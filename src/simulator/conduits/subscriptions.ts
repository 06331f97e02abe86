import type { FastifyInstance } from 'fastify';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { appClient, type Gate } from '../gate.ts';
import { Refusal, requiredParam } from '../requests.ts';
import type { SimToken } from '../tokens.ts';
import { subscriptionWire, type Conduits } from './registry.ts';

const conduitRequest = z.object({
  type: z.enum(['channel.chat.message', 'conduit.shard.disabled', 'user.authorization.revoke']),
  version: z.literal('1'),
  condition: z.record(z.string(), z.string()),
  transport: z.object({ method: z.literal('conduit'), conduit_id: z.string() }),
});

/** Whether the application may read that chat as that user. */
export type MayRead = (clientId: string, channelId: string, userId: string) => boolean;

export function subscribeOnConduit(
  conduits: Conduits,
  token: SimToken,
  body: unknown,
  mayRead: MayRead,
) {
  const clientId = appClient(token);
  const { data } = conduitRequest.safeParse(body);
  const conduit = conduits.all.get(data?.transport.conduit_id ?? '');
  if (!data || conduit?.clientId !== clientId) {
    throw new Refusal(400, 'invalid subscription request');
  }
  const { type, condition } = data;
  const allowed =
    type === 'channel.chat.message'
      ? mayRead(clientId, condition.broadcaster_user_id ?? '', condition.user_id ?? '')
      : condition.client_id === clientId;
  if (!allowed) throw new Refusal(403, 'subscription missing proper authorization');
  if (
    conduit.subscriptions.some(
      (other) =>
        other.type === type &&
        other.condition.broadcaster_user_id === condition.broadcaster_user_id,
    )
  ) {
    throw new Refusal(409, 'subscription already exists');
  }
  const subscription = { id: randomUUID(), type, condition };
  conduit.subscriptions.push(subscription);
  return { data: [subscriptionWire(subscription, conduit)] };
}

export function subscriptionListRoutes(app: FastifyInstance, conduits: Conduits, gate: Gate): void {
  const owned = (token: SimToken) =>
    [...conduits.all.values()].filter(({ clientId }) => clientId === appClient(token));

  app.get('/eventsub/subscriptions', (request, reply) => {
    const userId = requiredParam(request, 'user_id');
    const data = owned(gate(request, reply)).flatMap((conduit) =>
      conduit.subscriptions
        .filter(({ condition }) => Object.values(condition).includes(userId))
        .map((subscription) => subscriptionWire(subscription, conduit)),
    );
    return { data, pagination: {} };
  });

  app.delete('/eventsub/subscriptions', (request, reply) => {
    for (const conduit of owned(gate(request, reply))) {
      conduit.subscriptions = conduit.subscriptions.filter(
        ({ id }) => id !== requiredParam(request, 'id'),
      );
    }
    return reply.code(204).send();
  });
}
