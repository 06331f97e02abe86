// Helix's calls for conduits and their subscriptions. They all take the application's token.
import { z } from 'zod';
import { Problem } from '../../core/base/problem.ts';
import type { Helix } from '../helix.ts';
import { bodyOf, type Answer } from '../http.ts';

export type Transport =
  | { method: 'websocket'; session_id: string }
  | { method: 'webhook'; callback: string; secret: string };

export interface Shard {
  index: number;
  status: string;
  sessionId: string | undefined;
  callback: string | undefined;
}

export interface ListedConduit {
  id: string;
  shards: number;
}

export interface ChannelSubscription {
  id: string;
  /** The account that reads, for a subscription to chat. */
  readerId: string | undefined;
}

const conduit = z
  .object({ id: z.string(), shard_count: z.number() })
  .transform(({ id, shard_count }): ListedConduit => ({ id, shards: shard_count }));
const conduitList = z.object({ data: z.array(conduit) });
const newConduit = z.object({ data: z.tuple([conduit]) });
const pagination = z.object({ cursor: z.string().nullish() }).nullish();
const shardPage = z.object({
  data: z.array(
    z.object({
      id: z.coerce.number(),
      status: z.string(),
      transport: z.object({ session_id: z.string(), callback: z.string() }).partial().nullish(),
    }),
  ),
  pagination,
});
const shardUpdate = z.object({ errors: z.array(z.object({ message: z.string() })).nullish() });
const subscriptionList = z.object({
  data: z.array(
    z.object({
      id: z.string(),
      condition: z.object({ broadcaster_user_id: z.string(), user_id: z.string() }).partial(),
      transport: z.object({ conduit_id: z.string().optional() }),
    }),
  ),
  pagination,
});

const CONDUITS = 'eventsub/conduits';
const SHARDS = 'eventsub/conduits/shards';
const SUBSCRIPTIONS = 'eventsub/subscriptions';

/** `alsoFine` is the status which says that what was asked for is so already. */
function expectDone(answer: Answer, alsoFine: number): void {
  if (answer.status !== alsoFine) bodyOf(answer, z.unknown());
}

export type ConduitApi = ReturnType<typeof conduitApi>;

/** Shard calls never wait for the rate budget: a new socket must be attached within 10 seconds. */
export const conduitApi = (helix: Helix) => ({
  list: async () => (await helix.write({ url: CONDUITS }, conduitList)).data,

  async create(): Promise<ListedConduit> {
    const jsonBody = { shard_count: 1 };
    return (await helix.write({ url: CONDUITS, method: 'POST', jsonBody }, newConduit)).data[0];
  },

  remove: (id: string) =>
    helix.write({ url: CONDUITS, method: 'DELETE', query: { id } }, z.unknown()),

  resize: (id: string, count: number) =>
    helix.write(
      { url: CONDUITS, method: 'PATCH', jsonBody: { id, shard_count: count } },
      z.unknown(),
    ),

  async shards(id: string): Promise<Shard[]> {
    const shards: Shard[] = [];
    let after: string | undefined;
    do {
      const page = await helix.write({ url: SHARDS, query: { conduit_id: id, after } }, shardPage);
      for (const { id: index, status, transport } of page.data) {
        shards.push({
          index,
          status,
          sessionId: transport?.session_id,
          callback: transport?.callback,
        });
      }
      after = page.pagination?.cursor ?? undefined;
    } while (after);
    return shards;
  },

  async assign(id: string, index: number, transport: Transport): Promise<void> {
    const jsonBody = { conduit_id: id, shards: [{ id: String(index), transport }] };
    // Twitch answers 202 even when it has refused the shard.
    const [error] =
      (await helix.write({ url: SHARDS, method: 'PATCH', jsonBody }, shardUpdate)).errors ?? [];
    if (error) {
      throw new Problem(
        `Twitch refused shard ${index}: ${error.message}`,
        'It is tried again in a moment.',
      );
    }
  },

  /** One that exists already is fine. Twitch answers 403 when it lacks somebody's permission. */
  async subscribe(
    conduitId: string,
    type: string,
    condition: Record<string, string>,
  ): Promise<void> {
    const transport = { method: 'conduit', conduit_id: conduitId };
    const jsonBody = { type, version: '1', condition, transport };
    expectDone(await helix.paced({ url: SUBSCRIPTIONS, method: 'POST', jsonBody }), 409);
  },

  /** A channel's on this conduit. Those on others may be another server's. */
  async subscriptions(conduitId: string, channelId: string): Promise<ChannelSubscription[]> {
    const found: ChannelSubscription[] = [];
    let after: string | undefined;
    do {
      const page = await helix.read(SUBSCRIPTIONS, { user_id: channelId, after }, subscriptionList);
      for (const { id, condition, transport } of page.data) {
        if (transport.conduit_id !== conduitId || condition.broadcaster_user_id !== channelId) {
          continue;
        }
        found.push({ id, readerId: condition.user_id });
      }
      after = page.pagination?.cursor ?? undefined;
    } while (after);
    return found;
  },

  async unsubscribe(id: string): Promise<void> {
    expectDone(await helix.paced({ url: SUBSCRIPTIONS, method: 'DELETE', query: { id } }), 404);
  },
});
