// Twitch's own list of shards is the only record of who serves which. Each instance reads it and
// mends it, one at a time.
import type { ConduitApi, ListedConduit, Shard, Transport } from './api.ts';

export interface Conduit {
  id: string;
  /** By index. A shard that Twitch does not list has never been assigned. */
  shards: (Shard | undefined)[];
}

export async function withShards(api: ConduitApi, { id, shards }: ListedConduit): Promise<Conduit> {
  const listed = await api.shards(id);
  return {
    id,
    shards: Array.from({ length: shards }, (_, index) =>
      listed.find((shard) => shard.index === index),
    ),
  };
}

export interface OwnSocket {
  sessionId: string | null;
  /** This instance is about to end, so its shard counts as dead. */
  leaving: boolean;
}

/** Gives this instance's socket a shard, and leaves no dead shard among the live ones. */
export async function mendSocketShards(
  api: ConduitApi,
  { id, shards }: Conduit,
  own: OwnSocket,
): Promise<void> {
  const bySocket = (sessionId: string): Transport => ({
    method: 'websocket',
    session_id: sessionId,
  });
  // A socket counts once: a move that was cut short leaves it on two shards.
  const seen = new Set(own.leaving ? [own.sessionId] : []);
  const sessions = shards.map((shard) => {
    const sessionId = shard?.status === 'enabled' ? shard.sessionId : undefined;
    if (sessionId === undefined || seen.has(sessionId)) return null;
    seen.add(sessionId);
    return sessionId;
  });
  let count = sessions.length;

  if (own.sessionId !== null && !seen.has(own.sessionId)) {
    const index = sessions.includes(null) ? sessions.indexOf(null) : count;
    if (index === count) await api.resize(id, ++count);
    await api.assign(id, index, bySocket(own.sessionId));
    sessions[index] = own.sessionId;
  }

  // A conduit can only lose its last shard, so that one moves into the gap first.
  while (sessions.length > 1 && sessions.includes(null)) {
    const gap = sessions.indexOf(null);
    const last = sessions.pop();
    if (!last) continue;
    await api.assign(id, gap, bySocket(last));
    sessions[gap] = last;
  }
  if (sessions.length < count) await api.resize(id, sessions.length);
}

/** All instances stand behind one URL, so one shard serves. `renew` sends the secret again. */
export async function mendWebhookShard(
  api: ConduitApi,
  { id, shards }: Conduit,
  webhook: { callback: string; secret: string },
  renew: boolean,
): Promise<void> {
  const [shard] = shards;
  if (renew || shard?.status !== 'enabled' || shard.callback !== webhook.callback) {
    await api.assign(id, 0, { method: 'webhook', ...webhook });
  }
  if (shards.length > 1) await api.resize(id, 1);
}
