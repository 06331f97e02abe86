// Conduits, their shards and subscriptions, and how events find their way along them.
import { createHmac, randomUUID } from 'node:crypto';
import type { EventSubSockets } from '../eventsub-sockets.ts';

export interface SimShard {
  status: string;
  transport?:
    | { method: 'websocket'; session_id: string }
    | { method: 'webhook'; callback: string; secret: string };
}

export interface ConduitSubscription {
  id: string;
  type: string;
  condition: Record<string, string>;
}

export interface SimConduit {
  id: string;
  clientId: string;
  shards: SimShard[];
  /** Replaced on each change. */
  subscriptions: readonly ConduitSubscription[];
}

export const subscriptionWire = (
  subscription: ConduitSubscription,
  conduit: SimConduit,
  status = 'enabled',
) => ({
  ...subscription,
  status,
  version: '1',
  cost: 0,
  transport: { method: 'conduit', conduit_id: conduit.id },
});

export function signedHeaders(
  secret: string,
  type: string,
  body: string,
  time: number,
  id: string = randomUUID(),
): Record<string, string> {
  const timestamp = new Date(time).toISOString();
  return {
    'content-type': 'application/json',
    'twitch-eventsub-message-id': id,
    'twitch-eventsub-message-type': type,
    'twitch-eventsub-message-timestamp': timestamp,
    'twitch-eventsub-message-signature': `sha256=${createHmac('sha256', secret)
      .update(id + timestamp + body)
      .digest('hex')}`,
  };
}

const byChannel = new WeakMap<object, Map<string | undefined, ConduitSubscription[]>>();

/** Going through a large server's for each chat message would take more time than the server does. */
function subscriptionsTo({ subscriptions }: SimConduit, channelId?: string): ConduitSubscription[] {
  let index = byChannel.get(subscriptions);
  if (!index) {
    byChannel.set(subscriptions, (index = new Map<string | undefined, ConduitSubscription[]>()));
    for (const subscription of subscriptions) {
      const id = subscription.condition.broadcaster_user_id;
      index.set(id, [...(index.get(id) ?? []), subscription]);
    }
  }
  return index.get(channelId) ?? [];
}

export type Conduits = ReturnType<typeof createConduits>;

export function createConduits(sockets: EventSubSockets, now: () => number) {
  const all = new Map<string, SimConduit>();

  async function post(
    { callback, secret }: { callback: string; secret: string },
    type: string,
    payload: object,
    id?: string,
  ): Promise<string | null> {
    const body = JSON.stringify(payload);
    const headers = signedHeaders(secret, type, body, now(), id);
    return fetch(callback, { method: 'POST', headers, body, redirect: 'error' }).then(
      (response) => (response.ok ? response.text() : null),
      () => null,
    );
  }

  /** A disabled shard's event is tried on one other shard, and then lost. */
  function send(
    conduit: SimConduit,
    key: string,
    type: string,
    payload: object,
    id?: string,
  ): void {
    const first = Number(key) % conduit.shards.length || 0;
    const { transport } =
      [first, (first + 1) % conduit.shards.length]
        .map((index) => conduit.shards[index])
        .find((shard) => shard?.status === 'enabled') ?? {};
    if (transport?.method === 'websocket') {
      sockets.sessions.get(transport.session_id)?.send(type, payload, id);
    }
    if (transport?.method === 'webhook') void post(transport, type, payload, id);
  }

  const conduits = {
    all,
    /** Twitch's word that a shard has died does not arrive. */
    losesShardEvents: false,

    notify(type: string, event: object, channelId?: string, messageId?: string): void {
      for (const conduit of all.values()) {
        for (const subscription of subscriptionsTo(conduit, channelId)) {
          if (subscription.type !== type) continue;
          send(
            conduit,
            channelId ?? '',
            'notification',
            { subscription: subscriptionWire(subscription, conduit), event },
            messageId,
          );
        }
      }
    },

    /** Ends the subscriptions that name the user. */
    revoke(userId: string, status: string): void {
      for (const conduit of all.values()) {
        const ended = conduit.subscriptions.filter(({ condition }) =>
          Object.values(condition).includes(userId),
        );
        conduit.subscriptions = conduit.subscriptions.filter(
          (subscription) => !ended.includes(subscription),
        );
        for (const subscription of ended) {
          send(conduit, userId, 'revocation', {
            subscription: subscriptionWire(subscription, conduit, status),
          });
        }
      }
    },

    async verify(
      conduit: SimConduit,
      shard: SimShard,
      webhook: { callback: string; secret: string },
    ): Promise<void> {
      const challenge = randomUUID();
      const payload = {
        challenge,
        conduit_shard: { conduit_id: conduit.id, shard: String(conduit.shards.indexOf(shard)) },
      };
      const answer = await post(webhook, 'webhook_callback_verification', payload);
      shard.status = answer === challenge ? 'enabled' : 'webhook_callback_verification_failed';
    },
  };

  sockets.onSessionEnd = (sessionId, successorId) => {
    for (const conduit of all.values()) {
      for (const [index, shard] of conduit.shards.entries()) {
        if (shard.transport?.method !== 'websocket' || shard.transport.session_id !== sessionId) {
          continue;
        }
        if (successorId !== undefined) {
          shard.transport.session_id = successorId;
          continue;
        }
        shard.status = 'websocket_disconnected';
        if (!conduits.losesShardEvents) {
          conduits.notify('conduit.shard.disabled', {
            conduit_id: conduit.id,
            shard_id: String(index),
            status: shard.status,
          });
        }
      }
    }
  };
  return conduits;
}
