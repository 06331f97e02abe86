// The settings in the terms and units of the parts that use them.
import { join } from 'node:path';
import { DAY, HOUR, SECOND } from '../core/base/clock.ts';
import type { CollectorSettings } from '../core/collector/steps.ts';
import type { PulseSettings } from '../core/show/pulse.ts';
import { ALL_LANGUAGES } from '../core/twitch/streams.ts';
import type { LibrarySettings } from '../library/sources.ts';
import type { TwitchApp } from '../twitch/oauth.ts';
import type { Features } from '../twitch/scopes.ts';
import type { Settings } from './definitions.ts';

export const twitchApp = (settings: Settings): TwitchApp => ({
  clientId: settings.TWITCH_CLIENT_ID,
  clientSecret: settings.TWITCH_CLIENT_SECRET,
  accessToken: settings.TWITCH_ACCESS_TOKEN,
});

export const librarySettings = (settings: Settings): LibrarySettings => ({
  steamApiKey: settings.STEAM_API_KEY,
  steamUserId: settings.STEAM_USER_ID,
  steamApiUrl: settings.STEAM_API_URL,
  files: settings.LIBRARY_FILES,
  autodetect: settings.LIBRARY_AUTODETECT,
  steamPath: settings.STEAM_PATH,
  gogGalaxyPath: settings.GOG_GALAXY_PATH,
  epicPath: settings.EPIC_PATH,
  heroicPath: settings.HEROIC_PATH,
  legendaryPath: settings.LEGENDARY_PATH,
  retroarchPath: settings.RETROARCH_PATH,
  retroSystems: settings.RETRO_SYSTEMS,
  retroCatalogueUrl: settings.RETRO_CATALOGUE_URL,
  cacheDir: join(settings.BESTGAME_DATA_DIR, 'cache'),
});

export const collectorSettings = (settings: Settings, simulated: boolean): CollectorSettings => ({
  interval: settings.COLLECTION_INTERVAL * SECOND,
  retention: settings.HISTORY_RETENTION_DAYS === 0 ? null : settings.HISTORY_RETENTION_DAYS * DAY,
  minWordShare: settings.MATCH_WORD_SHARE,
  language: settings.STREAM_LANGUAGE ?? ALL_LANGUAGES,
  order: settings.RANKING_ORDER,
  horizon: settings.OUTLOOK_HOURS * HOUR,
  usualViewers: settings.USUAL_VIEWERS ?? null,
  timeZone: settings.TIME_ZONE ?? null,
  filters: {
    installedOnly: settings.LIBRARY_INSTALLED_ONLY,
    platforms: settings.LIBRARY_PLATFORMS,
  },
  starredOnly: settings.STARRED_ONLY,
  opportunities: {
    minSnapshots: settings.OPPORTUNITY_MIN_SNAPSHOTS,
    minLiveFraction: settings.OPPORTUNITY_MIN_LIVE_FRACTION,
    minPeakViewers: settings.OPPORTUNITY_MIN_PEAK_VIEWERS,
    maxViewersPerStream: settings.OPPORTUNITY_MAX_VIEWERS_PER_STREAM,
  },
  simulated,
});

export const features = (settings: Settings): Features => ({
  transport: settings.CHAT_TRANSPORT,
  switching: settings.SWITCH_GAME,
});

export const pulseSettings = (settings: Settings, simulated: boolean): PulseSettings => ({
  words: { for: settings.PULSE_WORD_FOR, against: settings.PULSE_WORD_AGAINST },
  labels: { for: settings.PULSE_LABEL_FOR, against: settings.PULSE_LABEL_AGAINST },
  window: settings.PULSE_WINDOW === 0 ? null : settings.PULSE_WINDOW * SECOND,
  simulated,
});

/** Whether a change of settings shows only after a scan. */
export function needsScan(before: Settings, after: Settings): boolean {
  const inputs = (settings: Settings): string =>
    JSON.stringify([twitchApp(settings), librarySettings(settings), settings.STREAM_LANGUAGE]);
  return inputs(before) !== inputs(after);
}
