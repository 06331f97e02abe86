// Wires up one instance of the server.
import type { FastifyRequest } from 'fastify';
import { buildServer, listen } from '../app/http-server.ts';
import type { Metrics } from '../app/metrics.ts';
import { sameSecret } from '../core/access/same-secret.ts';
import { SECOND, sleep } from '../core/base/clock.ts';
import { sharedLiveList } from '../core/matching/live-list.ts';
import { bearerToken } from '../dashboard/access.ts';
import { Refusal } from '../dashboard/errors.ts';
import { createHub } from '../overlay/hub.ts';
import type { Variables } from '../settings/env-file.ts';
import { claimsInRedis } from '../store/redis/claims.ts';
import { keepMembersLoaded, type LoadedMembers } from './channels/loaded-members.ts';
import type { Shared } from './channels/member.ts';
import { trackPresence } from './channels/presence.ts';
import { createConduitChat, type ConduitChat } from './chat/conduit-chat.ts';
import { startDuties } from './duties.ts';
import { HOST_CHANNEL, type Instance } from './instance.ts';
import { doorkeeper } from './membership/doorkeeper.ts';
import { createMembership } from './membership/membership.ts';
import { joinRoutes, memberRoutes } from './membership/routes.ts';
import { createSessions } from './membership/sessions.ts';
import { serveReadiness } from './readiness.ts';
import { createRelays } from './relays/desk.ts';
import { pairingRoutes, relayRoutes } from './relays/routes.ts';
import { startLibraryRounds } from './scans/library-rounds.ts';
import { knowSharedScan } from './scans/scan-news.ts';
import { requestTurns } from './shares/request-turns.ts';
import { createShares } from './shares/shares.ts';
import { sharingTheThread } from './shares/thread-time.ts';

const REPLIES_WITHIN = 5 * SECOND;

export interface Host {
  port: number;
  /** Hands over its shard, sends the replies that it owes, and closes. */
  drain(): Promise<void>;
}

function refuseMetrics(
  { settings: { ADMIN_TOKEN } }: Instance,
  { headers }: FastifyRequest,
): Refusal | null {
  // Behind a proxy every request can look local, so here even those need the token.
  if (ADMIN_TOKEN !== undefined && sameSecret(bearerToken(headers), ADMIN_TOKEN)) return null;
  return new Refusal(
    401,
    'The metrics are not public.',
    'Set ADMIN_TOKEN, and send it as "Authorization: Bearer <ADMIN_TOKEN>".',
  );
}

export async function startHost(
  instance: Instance,
  variables: Variables,
  metrics: Metrics,
): Promise<Host> {
  const { store, redis, bus, twitch, hosting, settings, clock, log, onFailure } = instance;
  const sharedScan = await knowSharedScan(instance);

  // These name each other and listen at once, so nothing may be awaited until all exist.
  const hub = createHub(clock, {
    onOverlaysChange: (id) => presence.setOwn(id, hub.overlays(id), hub.overlays(id, 'pulse')),
  });
  const presence = trackPresence(instance, (id) => members.peek(id)?.running.showStatus());
  const relays = createRelays(
    instance,
    (id) =>
      void members.get(id).then((member) => member?.running.collector.scanAfresh(), onFailure),
  );
  const shares = createShares(instance);
  const shared: Shared = {
    ...instance,
    variables,
    hub,
    presence,
    relays,
    categories: shares.categories,
    liveList: sharedLiveList(twitch.categories, clock),
    shares,
    sharedScan,
    chatProblem: () => chat.problem(),
  };
  const members: LoadedMembers = keepMembersLoaded(shared);
  metrics.watch('channels', 'Channels in memory', () => members.loaded().length);
  const membership = createMembership(instance, () => chat.check());
  const chat: ConduitChat = createConduitChat(shared, members);

  const sessions = createSessions(store.sessions, hosting.sessionSecret, hosting.publicUrl, clock);
  const joining = {
    membership,
    sessions,
    claims: claimsInRedis(redis, HOST_CHANNEL),
    clock,
    onFailure,
  };
  const turns = requestTurns(sharingTheThread(clock));
  const app = await buildServer({
    hub,
    metrics,
    log,
    secure: hosting.publicUrl.protocol === 'https:',
    proxies: settings.TRUSTED_PROXIES,
    prepare(server) {
      turns.register(server);
      return sessions.register(server);
    },
    moreRoutes: [memberRoutes(joining), pairingRoutes(relays)],
    refuseMetrics: (request) => refuseMetrics(instance, request),
    refusePage: () => null,
    ...doorkeeper(shared, members, joining, turns.awaitTurn),
  });
  let draining = false;
  joinRoutes(app, joining);
  relayRoutes(app, relays, turns.awaitTurn);
  serveReadiness(app, instance, chat, () => draining);
  await chat.serveWebhook(app);

  const port = await listen(app, settings.HOST, settings.PORT);
  await members.wakeForVotes().catch(onFailure);
  chat.start();
  const stops = [startDuties(shared, members), startLibraryRounds(shared, members), members.stop];

  return {
    port,
    async drain() {
      draining = true;
      for (const stop of stops) stop();
      await chat.stop();
      async function sendReplies(): Promise<void> {
        await chat.passedOn();
        // Redis answers in order, so by now each command has had its cooldown checked.
        await redis.ping().catch(onFailure);
        await Promise.all(members.loaded().map(({ outbox }) => outbox.drained()));
      }
      await Promise.race([sendReplies(), sleep(clock, REPLIES_WITHIN)]);
      await app.close();
      presence.stop();
      for (const { running } of members.loaded()) running.stop();
      bus.close();
      await redis.quit();
    },
  };
}
