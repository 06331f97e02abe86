import { NO_TELEMETRY } from '../../core/telemetry.ts';
import type { Twitch } from '../../twitch/twitch.ts';
import type { Settings } from '../settings/settings.ts';
import { systemClock } from '../system-clock.ts';
import { HOST_CHANNEL, openHostStore, twitchFor } from './base.ts';

/** For `login --bot` and `logout --bot` on a server. */
export async function withHostedBot(
  settings: Settings,
  work: (twitch: Twitch, botUserId: string) => Promise<void>,
): Promise<void> {
  const { store, hosting } = await openHostStore(settings);
  try {
    await work(
      twitchFor({ settings, store, clock: systemClock, telemetry: NO_TELEMETRY }, HOST_CHANNEL),
      hosting.botUserId,
    );
  } finally {
    await store.close();
  }
}
