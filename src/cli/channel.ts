// Wires up what every command needs: one streamer's store, settings, Twitch and collector.
import type { Clock } from '../core/clock.ts';
import {
  createCollector,
  type Collector,
  type CollectorParts,
} from '../core/collector/collector.ts';
import type { LibrarySource } from '../core/library.ts';
import { ALL_LANGUAGES, type AuditAction, type ChannelStore, type Store } from '../core/store.ts';
import { NO_TELEMETRY, type Telemetry } from '../core/telemetry.ts';
import { findSources, thisMachine } from '../library/sources.ts';
import { openSqliteStore, type SqliteStore } from '../store/sqlite.ts';
import { connectTwitch, type Twitch } from '../twitch/twitch.ts';
import { redirectTwitchTo } from '../twitch/urls.ts';
import { openSettings, type SettingsBook } from './settings/book.ts';
import type { Variables } from './settings/env-file.ts';
import { collectorSettings, librarySettings, twitchApp } from './settings/for-parts.ts';
import {
  EDITABLE_SETTINGS,
  loadVariables,
  parseSettings,
  type Settings,
} from './settings/settings.ts';
import { systemClock } from './system-clock.ts';
import { uploadSources } from './uploads.ts';

/** The one channel of a streamer's own PC. It exists before anybody signs in. */
export const LOCAL_CHANNEL = 'local';

export interface Channel {
  id: string;
  settings: SettingsBook;
  collectorSettings: CollectorParts['settings'];
  clock: Clock;
  telemetry: Telemetry;
  store: Store;
  own: ChannelStore;
  twitch: Twitch;
  collector: Collector;
  findSources: () => Promise<LibrarySource[]>;
}

export interface LocalChannel extends Channel {
  store: SqliteStore;
  close(): Promise<void>;
}

export async function assembleChannel(
  parts: Omit<Channel, 'own' | 'collector' | 'collectorSettings'> &
    Pick<CollectorParts, 'streamerId' | 'sharers'> & { simulated: boolean },
): Promise<Channel> {
  const { id, store, settings, twitch, simulated } = parts;
  const own = store.channel(id);
  const forCollector = () => collectorSettings(settings.get(), simulated);
  const findSources = async () => [...(await parts.findSources()), ...(await uploadSources(own))];
  const { categories, streams, storeIds } = twitch;
  const collector = await createCollector({
    ...parts,
    channelId: id,
    settings: forCollector,
    findSources,
    categories,
    streams,
    storeIds,
  });
  return { ...parts, own, collector, collectorSettings: forCollector, findSources };
}

export function openLocalStore(
  { BESTGAME_DATA_DIR, TOKEN_ENCRYPTION_KEY: key }: Settings,
  mend = false,
): Promise<SqliteStore> {
  return openSqliteStore(BESTGAME_DATA_DIR, {
    key: key === undefined ? undefined : Buffer.from(key, 'hex'),
    mend,
  });
}

/** `fixed` is what the environment and `.env` say. */
export async function openChannel(
  fixed: Variables,
  { clock = systemClock, simulated = false, telemetry = NO_TELEMETRY, mend = false } = {},
): Promise<LocalChannel> {
  const atStart = parseSettings(fixed);
  if (atStart.TWURPLE_MOCK_API_PORT !== undefined) redirectTwitchTo(atStart.TWURPLE_MOCK_API_PORT);
  const store = await openLocalStore(atStart, mend);
  const settings = await openSettings(store, LOCAL_CHANNEL, fixed, EDITABLE_SETTINGS);
  const { secrets } = store.channel(LOCAL_CHANNEL);
  const twitch = connectTwitch({
    app: () => twitchApp(settings.get()),
    secrets,
    withLock: store.withLock,
    clock,
    telemetry,
  });

  const streamerId = async () => (await twitch.accounts.get('streamer'))?.userId ?? null;

  const channel = await assembleChannel({
    id: LOCAL_CHANNEL,
    settings,
    store,
    twitch,
    clock,
    telemetry,
    simulated,
    findSources: () => findSources(librarySettings(settings.get()), thisMachine(clock)),
    streamerId,
    async sharers() {
      const id = await streamerId();
      return {
        channels: new Map(id === null ? [] : [[id, LOCAL_CHANNEL]]),
        languages: [settings.get().STREAM_LANGUAGE ?? ALL_LANGUAGES],
      };
    },
  });
  return {
    ...channel,
    store,
    async close() {
      await twitch.accounts.settled();
      await store.close();
    },
  };
}

/** For a command that does one thing and ends. */
export async function withChannel(
  work: (channel: LocalChannel) => Promise<void> | void,
  variables?: Variables,
): Promise<void> {
  const channel = await openChannel(variables ?? (await loadVariables()));
  try {
    await work(channel);
  } finally {
    await channel.close();
  }
}

export const auditCommand = (
  { own, clock }: Channel,
  action: AuditAction,
  detail: string,
): Promise<void> => own.audit.add({ at: clock.now(), action, detail, from: 'command line' });
