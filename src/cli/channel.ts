// Wires up what every command needs: one streamer's store, Twitch and collector.
import type { Clock } from '../core/clock.ts';
import {
  createCollector,
  type Collector,
  type CollectorParts,
} from '../core/collector/collector.ts';
import type { LibrarySource } from '../core/library.ts';
import type { ChannelStore } from '../core/store.ts';
import { findSources, thisMachine } from '../library/sources.ts';
import { openSqliteStore, type SqliteStore } from '../store/sqlite.ts';
import { connectTwitch, type Twitch } from '../twitch/twitch.ts';
import { redirectTwitchTo } from '../twitch/urls.ts';
import { collectorSettings, librarySettings, twitchApp } from './settings/for-parts.ts';
import { loadSettings, type Settings } from './settings/settings.ts';
import { systemClock } from './system-clock.ts';

/** The one channel of a streamer's own PC. It exists before anybody signs in. */
const LOCAL_CHANNEL = 'local';

export interface Channel {
  id: string;
  settings: Settings;
  collectorSettings: CollectorParts['settings'];
  clock: Clock;
  store: SqliteStore;
  own: ChannelStore;
  twitch: Twitch;
  collector: Collector;
  findSources: () => Promise<LibrarySource[]>;
  close(): Promise<void>;
}

export async function openChannel(
  settings: Settings,
  { clock = systemClock, simulated = false } = {},
): Promise<Channel> {
  if (settings.TWURPLE_MOCK_API_PORT !== undefined)
    redirectTwitchTo(settings.TWURPLE_MOCK_API_PORT);
  const key = settings.TOKEN_ENCRYPTION_KEY;
  const store = await openSqliteStore(
    settings.BESTGAME_DATA_DIR,
    key === undefined ? undefined : Buffer.from(key, 'hex'),
  );
  const own = store.channel(LOCAL_CHANNEL);
  const twitch = connectTwitch({
    app: () => twitchApp(settings),
    secrets: own.secrets,
    withLock: store.withLock,
    clock,
  });
  const sources = () => findSources(librarySettings(settings), thisMachine(clock));
  const forCollector = () => collectorSettings(settings, simulated);
  const collector = await createCollector({
    channelId: LOCAL_CHANNEL,
    store,
    clock,
    settings: forCollector,
    findSources: sources,
    categories: twitch.categories,
    streams: twitch.streams,
    storeIds: twitch.storeIds,
    streamerId: async () => (await twitch.accounts.get('streamer'))?.userId ?? null,
  });

  async function close(): Promise<void> {
    await twitch.accounts.settled();
    await store.close();
  }
  const id = LOCAL_CHANNEL;
  return {
    id,
    settings,
    collectorSettings: forCollector,
    clock,
    store,
    own,
    twitch,
    collector,
    findSources: sources,
    close,
  };
}

/** For a command that does one thing and ends. */
export async function withChannel(work: (channel: Channel) => Promise<void> | void): Promise<void> {
  const channel = await openChannel(await loadSettings());
  try {
    await work(channel);
  } finally {
    await channel.close();
  }
}
