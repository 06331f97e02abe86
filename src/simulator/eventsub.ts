import type { FastifyInstance } from 'fastify';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { ChatRoom, SimMessage } from './chat-room.ts';
import { fragmentsOf, wireText } from './chat-text.ts';
import { createConduits, type Conduits } from './conduits/registry.ts';
import { conduitRoutes } from './conduits/routes.ts';
import {
  subscribeOnConduit,
  subscriptionListRoutes,
  type Users,
} from './conduits/subscriptions.ts';
import {
  eventSubSockets,
  type EventSubSockets,
  type Session,
  type SimSubscription,
} from './eventsub-sockets.ts';
import { userWithScope, type Gate } from './gate.ts';
import { Refusal } from './requests.ts';
import type { Tokens } from './tokens.ts';
import type { World } from './world.ts';

export interface EventSub extends EventSubSockets {
  subscriptions(): SimSubscription[];
  /** Sends a chat message's event again, as Twitch does when it is unsure of a delivery. */
  deliver(message: SimMessage): void;
  revokeAll(status: string): void;
  conduits: Conduits;
  /** The user disconnects the application in their Twitch settings. */
  withdraw(userId: string): void;
  /** Their tokens and subscriptions end, though the application stays connected. */
  changePassword(userId: string): void;
}

const SOCKETS_PER_USER = 3;

const subscriptionRequest = z.object({
  type: z.literal('channel.chat.message'),
  version: z.literal('1'),
  condition: z.object({ broadcaster_user_id: z.string(), user_id: z.string() }),
  transport: z.object({ method: z.literal('websocket'), session_id: z.string() }),
});

const wireForm = (subscription: SimSubscription, session: Session, status = 'enabled') => ({
  ...subscription,
  status,
  version: '1',
  cost: 0,
  created_at: new Date(0).toISOString(),
  transport: { method: 'websocket', session_id: session.id },
});

const chatEvent = (message: SimMessage) => ({
  broadcaster_user_id: message.channelId,
  chatter_user_id: message.from.id,
  chatter_user_login: message.from.login,
  chatter_user_name: message.from.login,
  message_id: message.id,
  message_type: 'text',
  message: { text: wireText(message), fragments: fragmentsOf(message) },
  badges: message.badges.map((badge) => ({ set_id: badge, id: '1', info: '' })),
  reply: message.parent && {
    parent_message_id: message.parent.id,
    parent_message_body: message.parent.text,
    parent_user_id: message.parent.from.id,
    parent_user_login: message.parent.from.login,
  },
  source_broadcaster_user_id: message.sourceId,
});

export function createEventSub(
  app: FastifyInstance,
  room: ChatRoom,
  gate: Gate,
  tokens: Tokens,
  world: World,
): EventSub {
  const { now } = world;
  const sockets = eventSubSockets(app, now);
  const conduits = createConduits(sockets, now);
  conduitRoutes(app, conduits, sockets, gate);
  subscriptionListRoutes(app, conduits, gate);
  const users: Users = {
    exist: (userId) => world.userById(userId) !== undefined,
    mayRead: (clientId, channelId, userId) =>
      tokens.granted(clientId, userId, 'user:bot', 'user:read:chat') &&
      tokens.granted(clientId, channelId, 'channel:bot') &&
      !room.banned.has(userId),
  };
  const all = () =>
    [...sockets.sessions.values()].flatMap((session) =>
      session.subscriptions.map((subscription) => ({ session, subscription })),
    );

  app.post('/eventsub/subscriptions', (request, reply) => {
    const token = gate(request, reply);
    if (!token.user) {
      return reply.code(202).send(subscribeOnConduit(conduits, token, request.body, users));
    }
    const user = userWithScope(token, 'user:read:chat', 403);
    const parsed = subscriptionRequest.safeParse(request.body);
    if (!parsed.success) throw new Refusal(400, 'invalid subscription request');
    const { type, condition, transport } = parsed.data;
    if (condition.user_id !== user.id || room.banned.has(user.id)) {
      throw new Refusal(403, 'subscription missing proper authorization');
    }
    const session = sockets.sessions.get(transport.session_id);
    if (!session) throw new Refusal(400, 'websocket transport session does not exist');
    const others = all().filter(({ subscription }) => subscription.condition.user_id === user.id);
    if (others.some((other) => other.session === session)) {
      throw new Refusal(409, 'subscription already exists');
    }
    if (others.length >= SOCKETS_PER_USER) {
      throw new Refusal(429, 'number of websocket transports limit exceeded');
    }
    const subscription = { id: randomUUID(), type, condition };
    session.subscriptions.push(subscription);
    const totals = { total: others.length + 1, total_cost: 0, max_total_cost: 10 };
    return reply.code(202).send({ data: [wireForm(subscription, session)], ...totals });
  });

  function deliver(message: SimMessage): void {
    conduits.notify(
      'channel.chat.message',
      chatEvent(message),
      message.channelId,
      `event-${message.id}`,
    );
    for (const { session, subscription } of all()) {
      if (subscription.condition.broadcaster_user_id !== message.channelId) continue;
      const payload = { subscription: wireForm(subscription, session), event: chatEvent(message) };
      session.send('notification', payload, `event-${message.id}`);
    }
  }
  room.on('message', deliver);

  return Object.assign(sockets, {
    conduits,
    withdraw(userId: string) {
      tokens.withdraw(userId);
      conduits.revoke(userId, 'authorization_revoked');
      conduits.notify('user.authorization.revoke', { user_id: userId });
    },
    changePassword(userId: string) {
      for (const token of tokens.outstanding()) if (token.user?.id === userId) tokens.revoke(token);
      conduits.revoke(userId, 'authorization_revoked');
    },
    deliver,
    subscriptions: () => all().map(({ subscription }) => subscription),
    revokeAll(status: string) {
      for (const { session, subscription } of all()) {
        session.subscriptions = [];
        session.send('revocation', { subscription: wireForm(subscription, session, status) });
      }
    },
  });
}
