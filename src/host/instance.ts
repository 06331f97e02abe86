// One process of a server: its connections to PostgreSQL, Redis and Twitch.
import { randomUUID } from 'node:crypto';
import type { Clock } from '../core/base/clock.ts';
import type { Log } from '../core/base/log.ts';
import { messageOf } from '../core/base/problem.ts';
import type { Telemetry } from '../core/base/telemetry.ts';
import { sharedFigures } from '../core/history/shared-figures.ts';
import { HOST_CHANNEL } from '../core/hosting/hosting-store.ts';
import type { Settings } from '../settings/definitions.ts';
import { hostSettings, type HostSettings } from '../settings/server-settings.ts';
import { lastSpokenIn } from '../store/last-spoken.ts';
import { SERVING, type Deadlines } from '../store/postgres-pool.ts';
import { openPostgresStore, type PostgresStore } from '../store/postgres.ts';
import { openBus, type Bus } from '../store/redis/bus.ts';
import { connectRedis, type Redis } from '../store/redis/connect.ts';
import type { LastSpoken } from '../store/redis/send-limit.ts';
import { connectTwitch, type Twitch } from '../twitch/twitch.ts';
import { redirectTwitchTo } from '../twitch/urls.ts';
import { StayEnded, watchStays, type WatchStay } from './membership/stay.ts';
import { SERVERS_LANE } from './shares/precedence.ts';
import type { Signal } from './signals.ts';

export { HOST_CHANNEL };

export interface Instance {
  instanceId: string;
  settings: Settings;
  hosting: HostSettings;
  store: PostgresStore;
  redis: Redis;
  bus: Bus<Signal & { from: string }>;
  /** Publishes without waiting. */
  signal: (signal: Signal) => void;
  watchStay: WatchStay;
  /** As the application and the bot. */
  twitch: Twitch;
  lastSpoken: LastSpoken;
  clock: Clock;
  log: Log;
  telemetry: Telemetry;
  onFailure: (error: unknown) => void;
}

/** Twitch as one channel of the server reaches it, with a lock of its own for refreshing. */
export function twitchFor(
  {
    settings,
    store,
    clock,
    telemetry,
  }: Pick<Instance, 'settings' | 'store' | 'clock' | 'telemetry'>,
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
    lane: channelId === HOST_CHANNEL ? SERVERS_LANE : undefined,
    beforeRequest: store.checkLocks,
  });
}

export async function openHostStore(
  settings: Settings,
  deadlines?: Deadlines,
): Promise<{ hosting: HostSettings; store: PostgresStore }> {
  const hosting = hostSettings(settings);
  if (settings.TWURPLE_MOCK_API_PORT !== undefined) {
    redirectTwitchTo(settings.TWURPLE_MOCK_API_PORT);
  }
  return { hosting, store: await openPostgresStore(hosting.databaseUrl, hosting.key, deadlines) };
}

function sharingFigures(
  store: PostgresStore,
  parts: Pick<Instance, 'bus' | 'signal' | 'instanceId' | 'clock' | 'telemetry'>,
): PostgresStore {
  const { forget, ...figures } = sharedFigures(store, {
    ...parts,
    onWritten: (outdated) => parts.signal({ kind: 'outdated', ...outdated }),
  });
  function forgetAll(): void {
    for (const what of ['names', 'figures'] as const) forget({ what, categoryIds: 'all' });
  }
  // Before any channel listens, so that none catches up from what was remembered.
  parts.bus.onMessage((signal) => {
    if (signal.from === parts.instanceId) return;
    if (signal.kind === 'outdated') forget(signal);
    if (signal.kind === 'changed' && signal.channelIds === 'all' && signal.change === 'stored') {
      forgetAll();
    }
  });
  parts.bus.onReconnect(forgetAll);
  return { ...store, ...figures };
}

export async function openInstance(
  parts: Pick<Instance, 'settings' | 'clock' | 'log' | 'telemetry'>,
): Promise<Instance> {
  const { hosting, store: unshared } = await openHostStore(parts.settings, SERVING);
  const redis = await connectRedis(hosting.redisUrl);
  const bus: Instance['bus'] = await openBus(redis, hosting.redisUrl);
  const instanceId = randomUUID();
  const onFailure = (error: unknown): void => {
    if (!(error instanceof StayEnded)) parts.log.warn(messageOf(error));
  };
  const signal = (message: Signal): void =>
    void bus.publish({ ...message, from: instanceId }).catch(onFailure);
  const store = sharingFigures(unshared, { ...parts, bus, signal, instanceId });
  return {
    ...parts,
    instanceId,
    hosting,
    store,
    redis,
    bus,
    onFailure,
    watchStay: watchStays(bus),
    twitch: twitchFor({ ...parts, store }, HOST_CHANNEL),
    lastSpoken: lastSpokenIn(store.channel(HOST_CHANNEL), parts.clock, onFailure),
    signal,
  };
}
