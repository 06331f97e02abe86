// Reads every member's chat through one EventSub conduit.
import type { FastifyInstance } from 'fastify';
import { every, SECOND, type Cancel } from '../../core/base/clock.ts';
import { coalesce } from '../../core/base/concurrency.ts';
import { messageOf } from '../../core/base/problem.ts';
import { claimsInRedis } from '../../store/redis/claims.ts';
import { conduitApi } from '../../twitch/conduit/api.ts';
import { eventOf, type ConduitEvent } from '../../twitch/conduit/events.ts';
import { keepShardSocket } from '../../twitch/conduit/shard-socket.ts';
import {
  mendSocketShards,
  mendWebhookShard,
  withShards,
  type OwnSocket,
} from '../../twitch/conduit/shards.ts';
import { OLDEST_MESSAGE } from '../../twitch/conduit/webhook.ts';
import type { LoadedMembers } from '../channels/loaded-members.ts';
import type { Shared } from '../channels/member.ts';
import { countChatter, noteWentLive } from '../channels/stream-records.ts';
import { passOnChat } from '../channels/waking.ts';
import { HOST_CHANNEL } from '../instance.ts';
import { createValidation } from '../membership/validation.ts';
import { botProblem } from './bot-account.ts';
import { CONDUIT_LOCK, conduitFinder, webhookUrl } from './own-conduit.ts';
import { serverSubscriptions } from './server-subscriptions.ts';
import { createSubscriptions } from './subscriptions.ts';
import { serveWebhook, type Receive } from './webhook-route.ts';

/** The event that says a shard has died can itself be lost. */
const CHECK_EVERY = 10 * SECOND;

const NO_SOCKET =
  "This server has no connection to Twitch's chat.\nIt is tried again by itself. If this lasts, tell the operator of this server.";
const NO_WEBHOOK =
  "Twitch has not reached this server's webhook.\nIf this lasts, its operator must check that PUBLIC_URL leads to it from the internet, on port 443.";

export interface ConduitChat {
  /** Why no channel's chat works, if so. */
  problem: () => string | null;
  /** That, or else what only the operator need know. */
  trouble: () => string | null;
  check: () => void;
  serveWebhook(app: FastifyInstance): Promise<void>;
  start(): void;
  /** Hands this instance's shard to the others first. */
  stop(): Promise<void>;
  /** Resolves once the events so far have reached their channels, which may have had to wake. */
  passedOn(): Promise<unknown>;
}

export function createConduitChat(instance: Shared, members: LoadedMembers): ConduitChat {
  const { store, twitch, hosting, clock, log, onFailure } = instance;
  const api = conduitApi(twitch.helix.app);
  const validation = createValidation(instance);
  const subscriptions = createSubscriptions(instance, validation);
  const ofServer = serverSubscriptions(instance);
  const findConduit = conduitFinder(instance);
  const claims = claimsInRedis(instance.redis, HOST_CHANNEL);
  const own: OwnSocket = { sessionId: null, leaving: false };
  const stops: Cancel[] = [];
  const inHand = new Set<Promise<void>>();
  let secretSent = false;
  let problem: string | null = null;

  function setProblem(next: string | null): void {
    if (next === problem) return;
    problem = next;
    if (next === null) log.info('Chat works.');
    else log.warn(next);
    for (const { running } of members.loaded()) running.showStatus();
  }

  const mendShards = () =>
    store.withLock(CONDUIT_LOCK, async () => {
      const found = await findConduit();
      const conduit = await withShards(api, found.own);
      const secret = hosting.webhookSecret;
      const hadLiveShard = conduit.shards.some((shard) => shard?.status === 'enabled');
      if (secret === null) {
        await mendSocketShards(api, conduit, own);
        return { ...found, silence: hadLiveShard || own.sessionId !== null ? null : NO_SOCKET };
      }
      const isFirst = !secretSent;
      await mendWebhookShard(api, conduit, { callback: webhookUrl(instance), secret }, isFirst);
      secretSent = true;
      return { ...found, silence: hadLiveShard || isFirst ? null : NO_WEBHOOK };
    });

  const check = coalesce(
    async () => {
      if (own.leaving) return;
      const found = await mendShards();
      // Neither is waited for: the shards cannot wait for a thousand subscriptions.
      ofServer.mend(found.own.id);
      await subscriptions.mend(found.own.id, found.others);
      setProblem((await botProblem(instance)) ?? found.silence);
    },
    (error) => setProblem(`The conduit could not be checked. ${messageOf(error)}`),
  );

  async function handle(event: ConduitEvent): Promise<void> {
    if (event.kind === 'chat') {
      const { channelId, readerId = hosting.botUserId } = event;
      subscriptions.onChat(channelId, readerId).catch(onFailure);
      if (readerId !== hosting.botUserId) return;
      countChatter(instance, channelId, event.message);
      return passOnChat(instance, members, channelId, event.message);
    }
    if (event.kind === 'went-live') return noteWentLive(instance, event.channelId);
    if (event.kind === 'user-revoked') await validation.onUserRevoked(event.userId);
    if (event.kind === 'subscription-revoked') {
      const { channelId, reason } = event;
      await (channelId === null
        ? ofServer.onRevoked()
        : subscriptions.onRevoked(channelId, reason));
    }
    check();
  }

  const receive: Receive = async (id, type, payload) => {
    const event = eventOf(type, payload);
    if ((await claims.take({ key: `event:${id}`, length: 2 * OLDEST_MESSAGE })) > 0) return false;
    if (event) {
      const handled = handle(event).catch(onFailure);
      inHand.add(handled);
      void handled.then(() => inHand.delete(handled));
    }
    return true;
  };

  return {
    problem: () => problem,
    trouble: () => problem ?? ofServer.problem(),
    check,
    passedOn: () => Promise.all(inHand),

    async serveWebhook(app) {
      const secret = hosting.webhookSecret;
      if (secret !== null) await serveWebhook(app, { secret, clock, receive });
    },

    start() {
      stops.push(every(clock, CHECK_EVERY, check), validation.start());
      if (hosting.webhookSecret !== null) {
        check();
        return;
      }
      stops.push(
        keepShardSocket(clock, {
          onMessage: (...message) => void receive(...message).catch(onFailure),
          onSession(sessionId) {
            own.sessionId = sessionId;
            check();
          },
        }),
      );
    },

    async stop() {
      own.leaving = true;
      subscriptions.stop();
      if (own.sessionId !== null) await mendShards().catch(onFailure);
      for (const stop of stops) stop();
    },
  };
}
