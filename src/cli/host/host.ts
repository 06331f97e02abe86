// Wires up one instance of the server.
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { SECOND, sleep } from '../../core/clock.ts';
import { sharedDirectory } from '../../core/collector/shared-directory.ts';
import { sameSecret } from '../../core/same-secret.ts';
import { bearerToken } from '../../dashboard/access.ts';
import { Refusal } from '../../dashboard/errors.ts';
import { joinRoutes, memberRoutes } from '../../dashboard/hosted/membership-routes.ts';
import { pairingRoutes, relayRoutes } from '../../dashboard/hosted/relay-routes.ts';
import { createSessions } from '../../dashboard/hosted/sessions.ts';
import { createHub } from '../../overlay/hub.ts';
import { claimsInRedis } from '../../store/redis/claims.ts';
import { buildServer, listen } from '../http-server.ts';
import { channelOfToken } from '../link-tokens.ts';
import type { Metrics } from '../metrics.ts';
import type { Variables } from '../settings/env-file.ts';
import { HOST_CHANNEL, type Base } from './base.ts';
import { createChannels, type Channels } from './channels.ts';
import { createConduitChat, type ConduitChat } from './conduit-chat.ts';
import { startDuties } from './duties.ts';
import type { Shared } from './member-channel.ts';
import { createMembership } from './membership.ts';
import { trackPresence } from './presence.ts';
import { createRelays } from './relays.ts';

const REPLIES_WITHIN = 5 * SECOND;

export interface Host {
  port: number;
  /** Hands over its shard, sends the replies that it owes, and closes. */
  drain(): Promise<void>;
}

function refuseMetrics(
  { settings: { ADMIN_TOKEN } }: Base,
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

function serveReadiness(
  app: FastifyInstance,
  { store, redis }: Base,
  chat: ConduitChat,
  isDraining: () => boolean,
): void {
  app.get('/readyz', { schema: { summary: 'Readiness' } }, async (_, reply) => {
    const works = (check: Promise<unknown>): Promise<boolean> =>
      check.then(
        () => true,
        () => false,
      );
    const [postgres, cache] = await Promise.all([
      works(store.ping()),
      redis.status === 'ready' && works(redis.ping()),
    ]);
    // Chat does not count: streamers can sign in, and Twitch must reach the webhook, before it works.
    const ready = postgres && cache && !isDraining();
    return reply
      .code(ready ? 200 : 503)
      .send({ ready, postgres, redis: cache, chat: chat.problem() ?? 'ok' });
  });
}

export async function startHost(base: Base, variables: Variables, metrics: Metrics): Promise<Host> {
  const { store, redis, bus, twitch, hosting, settings, clock, log, onFailure } = base;

  const hub = createHub(clock, {
    onOverlaysChange: (id) => presence.setOwn(id, hub.overlays(id), hub.overlays(id, 'pulse')),
  });
  const presence = trackPresence(base, (id) => channels.peek(id)?.live.showStatus());
  const relays = createRelays(
    base,
    (id) => void channels.get(id).then((member) => member?.live.collector.scanAfresh(), onFailure),
  );
  const shared: Shared = {
    ...base,
    variables,
    hub,
    presence,
    relays,
    categories: sharedDirectory(twitch.categories, clock, metrics),
    sharers: () => channels.sharers(),
    chatProblem: () => chat.problem(),
  };
  const channels: Channels = createChannels(shared);
  const membership = createMembership(base, channels, () => chat.check());
  const chat: ConduitChat = createConduitChat(base, channels, (id) => membership.leave(id));

  const sessions = createSessions(store.sessions, hosting.sessionSecret, hosting.publicUrl, clock);
  const joining = { membership, sessions, claims: claimsInRedis(redis, HOST_CHANNEL), clock };
  const app = await buildServer({
    hub,
    metrics,
    log,
    secure: hosting.publicUrl.protocol === 'https:',
    proxies: settings.TRUSTED_PROXIES,
    prepare: sessions.register,
    moreRoutes: [memberRoutes(joining), pairingRoutes(relays)],
    sessionOf: (request) => sessions.describe(request),
    refuseMetrics: (request) => refuseMetrics(base, request),
    refusePage: () => null,
    async admit(request) {
      const member = await channels.get(await sessions.admit(request));
      if (!member) {
        throw new Refusal(401, 'This channel has left.', 'Sign in with Twitch to join again.');
      }
      return member.live;
    },
    async channelFor(link, token) {
      const member = await channels.get(channelOfToken(token));
      return member?.live.links.opens(link, token) ? member.live : null;
    },
  });
  let draining = false;
  joinRoutes(app, joining);
  relayRoutes(app, relays);
  serveReadiness(app, base, chat, () => draining);
  await chat.serveWebhook(app);

  const port = await listen(app, settings.HOST, settings.PORT);
  chat.start();
  // Ahead of their first command, which should wait for nothing.
  channels.all().catch(onFailure);
  const stopDuties = startDuties(shared, channels);

  return {
    port,
    async drain() {
      draining = true;
      stopDuties();
      await chat.stop();
      await Promise.race([
        Promise.all(channels.loaded().map(({ outbox }) => outbox.drained())),
        sleep(clock, REPLIES_WITHIN),
      ]);
      await app.close();
      presence.stop();
      for (const { live } of channels.loaded()) live.stop();
      bus.close();
      await redis.quit();
    },
  };
}
