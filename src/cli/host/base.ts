// What every part of a server stands on.
import { randomUUID } from 'node:crypto';
import type { Clock } from '../../core/clock.ts';
import type { Log } from '../../core/log.ts';
import { messageOf } from '../../core/problem.ts';
import { sharedHistory } from '../../core/shared-history.ts';
import type { Telemetry } from '../../core/telemetry.ts';
import { openPostgresStore, type PostgresStore } from '../../store/postgres.ts';
import { openBus, type Bus } from '../../store/redis/bus.ts';
import { connectRedis, type Redis } from '../../store/redis/connect.ts';
import { connectTwitch, type Twitch } from '../../twitch/twitch.ts';
import { redirectTwitchTo } from '../../twitch/urls.ts';
import type { Change } from '../live-channel.ts';
import { hostSettings, type HostSettings } from '../settings/hosting.ts';
import type { Settings } from '../settings/settings.ts';

/** Owns what is the server's own: the bot's sign-in, the conduit, the time of the last scan. */
export const HOST_CHANNEL = 'host';

/** Signals say only what to look at again; the facts are in PostgreSQL and Redis. */
export type Signal =
  | { kind: 'changed'; channelIds: string[] | 'all'; change: Change }
  | { kind: 'status' | 'left' | 'signed-out'; channelId: string }
  | { kind: 'presence'; overlays: Record<string, [all: number, pulse: number]> }
  | { kind: 'relay-connected'; relayId: string; connectionId: string }
  | { kind: 'relay-read' | 'relay-answered' | 'relay-unpaired'; relayId: string };

export interface Base {
  instanceId: string;
  settings: Settings;
  hosting: HostSettings;
  store: PostgresStore;
  redis: Redis;
  bus: Bus<Signal & { from: string }>;
  /** Publishes without waiting. */
  signal: (signal: Signal) => void;
  /** As the application and the bot. */
  twitch: Twitch;
  clock: Clock;
  log: Log;
  telemetry: Telemetry;
  onFailure: (error: unknown) => void;
}

/** Twitch as one channel of the server reaches it, with a lock of its own for refreshing. */
export function twitchFor(
  { settings, store, clock, telemetry }: Pick<Base, 'settings' | 'store' | 'clock' | 'telemetry'>,
  channelId: string,
): Twitch {
  return connectTwitch({
    app: () => ({
      clientId: settings.TWITCH_CLIENT_ID,
      clientSecret: settings.TWITCH_CLIENT_SECRET,
    }),
    secrets: store.channel(channelId).secrets,
    withLock: (name, work) => store.withLock(`${name}-${channelId}`, work),
    clock,
    telemetry,
  });
}

export async function openHostStore(
  settings: Settings,
): Promise<{ hosting: HostSettings; store: PostgresStore }> {
  const hosting = hostSettings(settings);
  if (settings.TWURPLE_MOCK_API_PORT !== undefined) {
    redirectTwitchTo(settings.TWURPLE_MOCK_API_PORT);
  }
  return { hosting, store: await openPostgresStore(hosting.databaseUrl, hosting.key) };
}

export async function openBase(
  parts: Pick<Base, 'settings' | 'clock' | 'log' | 'telemetry'>,
): Promise<Base> {
  const { hosting, store: unshared } = await openHostStore(parts.settings);
  const redis = await connectRedis(hosting.redisUrl);
  const bus: Base['bus'] = await openBus(redis, hosting.redisUrl);
  const instanceId = randomUUID();
  const history = sharedHistory(unshared.history, parts.clock, parts.telemetry);
  const store: PostgresStore = {
    ...unshared,
    history,
    prune: (before) => unshared.prune(before).finally(history.forget),
  };
  // Before any other listener, so that no channel catches up from what was remembered.
  bus.onMessage((signal) => {
    if (signal.kind === 'changed' && signal.change === 'stored' && signal.from !== instanceId) {
      history.forget();
    }
  });
  bus.onReconnect(history.forget);
  const onFailure = (error: unknown): void => parts.log.warn(messageOf(error));
  return {
    ...parts,
    instanceId,
    hosting,
    store,
    redis,
    bus,
    onFailure,
    twitch: twitchFor({ ...parts, store }, HOST_CHANNEL),
    signal: (signal) => void bus.publish({ ...signal, from: instanceId }).catch(onFailure),
  };
}
