// Reads every member's chat through one EventSub conduit.
import type { FastifyInstance } from 'fastify';
import { every, SECOND, type Cancel } from '../core/base/clock.ts';
import { coalesce } from '../core/base/concurrency.ts';
import { messageOf } from '../core/base/problem.ts';
import { recordName } from '../core/base/storage.ts';
import { noBody, textBody } from '../core/views/responses.ts';
import { claimsInRedis } from '../store/redis/claims.ts';
import { conduitApi } from '../twitch/conduit/api.ts';
import { eventOf, type ConduitEvent } from '../twitch/conduit/events.ts';
import { keepShardSocket } from '../twitch/conduit/shard-socket.ts';
import {
  findConduit,
  mendSocketShards,
  mendWebhookShard,
  type OwnSocket,
} from '../twitch/conduit/shards.ts';
import { OLDEST_MESSAGE, readWebhook } from '../twitch/conduit/webhook.ts';
import { HOST_CHANNEL } from './instance.ts';
import type { LoadedMembers } from './loaded-members.ts';
import type { Shared } from './member.ts';
import { createSubscriptions } from './subscriptions.ts';
import { keepValidating } from './validation.ts';
import { passOnChat } from './waking.ts';

/** The event that says a shard has died can itself be lost. */
const CHECK_EVERY = 10 * SECOND;
const CONDUIT = recordName<string>('conduit');
export const WEBHOOK_PATH = '/eventsub';

const NO_BOT =
  'The bot account is not signed in on this server. Its operator must run "bestgame login --bot".';

const webhookSchema = {
  summary: "Twitch's EventSub deliveries",
  response: {
    200: textBody('text/plain', "The answer to Twitch's challenge."),
    204: noBody('Taken.'),
    208: noBody('Taken before.'),
    403: noBody('Not signed by Twitch, or too old.'),
  },
};

export interface ConduitChat {
  /** Why no channel's chat works, if so. */
  problem: () => string | null;
  check: () => void;
  serveWebhook(app: FastifyInstance): Promise<void>;
  start(): void;
  /** Hands this instance's shard to the others first. */
  stop(): Promise<void>;
}

export function createConduitChat(
  instance: Shared,
  members: LoadedMembers,
  leave: (channelId: string) => Promise<void>,
): ConduitChat {
  const { store, twitch, hosting, clock, log, onFailure } = instance;
  const host = store.channel(HOST_CHANNEL);
  const api = conduitApi(twitch.helix.app);
  const subscriptions = createSubscriptions(instance, api, leave);
  const claims = claimsInRedis(instance.redis, HOST_CHANNEL);
  const own: OwnSocket = { sessionId: null, leaving: false };
  const stops: Cancel[] = [];
  let conduitId = '';
  let secretSent = false;
  let problem: string | null = null;

  function setProblem(next: string | null): void {
    if (next === problem) return;
    problem = next;
    if (next === null) log.info('Chat works.');
    else log.warn(next);
    for (const { running } of members.loaded()) running.showStatus();
  }

  const mendShards = (): Promise<void> =>
    store.withLock('conduit', async () => {
      const knownId = await host.record(CONDUIT);
      const conduit = await findConduit(api, knownId);
      conduitId = conduit.id;
      if (conduitId !== knownId) await host.saveRecord(CONDUIT, conduitId);
      if (hosting.webhookSecret === null) return mendSocketShards(api, conduit, own);
      await mendWebhookShard(
        api,
        conduit,
        { callback: hosting.publicUrl.origin + WEBHOOK_PATH, secret: hosting.webhookSecret },
        !secretSent,
      );
      secretSent = true;
    });

  // Apart from the shards, which cannot wait for a thousand subscriptions.
  const checkSubscriptions = coalesce(() => subscriptions.mend(conduitId), onFailure);
  const check = coalesce(
    async () => {
      if (own.leaving) return;
      await mendShards();
      checkSubscriptions();
      setProblem((await twitch.accounts.get('bot'))?.lapsed === false ? null : NO_BOT);
    },
    (error) => setProblem(`The conduit could not be checked. ${messageOf(error)}`),
  );

  async function handle(event: ConduitEvent): Promise<void> {
    if (event.kind === 'chat') return passOnChat(instance, members, event.channelId, event.message);
    if (event.kind === 'user-revoked') await subscriptions.onUserRevoked(event.userId);
    if (event.kind === 'subscription-revoked') {
      await subscriptions.onRevoked(event.channelId, event.reason);
    }
    check();
  }

  /** False for a message that some instance has had already. */
  async function receive(id: string, type: string, payload: unknown): Promise<boolean> {
    const event = eventOf(type, payload);
    if ((await claims.take({ key: `event:${id}`, length: 2 * OLDEST_MESSAGE })) > 0) return false;
    if (event) handle(event).catch(onFailure);
    return true;
  }

  return {
    problem: () => problem,
    check,

    async serveWebhook(app) {
      const secret = hosting.webhookSecret;
      if (secret === null) return;
      await app.register((scope, _, done) => {
        // The signature is over the very bytes that were sent.
        scope.removeAllContentTypeParsers();
        scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) =>
          parsed(null, body),
        );
        scope.post(
          WEBHOOK_PATH,
          { schema: webhookSchema, config: { rateLimit: false } },
          async ({ headers, body }, reply) => {
            const delivery = readWebhook(
              headers,
              Buffer.isBuffer(body) ? body : Buffer.alloc(0),
              secret,
              clock.now(),
            );
            if (delivery.kind === 'refused') return reply.code(403).send();
            if (delivery.kind === 'challenge') {
              return reply.type('text/plain').send(delivery.challenge);
            }
            // A repeat is not acted on, but is acknowledged, or Twitch would go on sending it.
            return reply
              .code((await receive(delivery.id, delivery.type, delivery.payload)) ? 204 : 208)
              .send();
          },
        );
        done();
      });
    },

    start() {
      stops.push(every(clock, CHECK_EVERY, check), keepValidating(instance));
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
      if (own.sessionId !== null) await mendShards().catch(onFailure);
      for (const stop of stops) stop();
    },
  };
}
