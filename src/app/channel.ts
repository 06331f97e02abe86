// One streamer's store, settings, Twitch and collector, on a PC or on a server.
import type { Clock } from '../core/base/clock.ts';
import type { Telemetry } from '../core/base/telemetry.ts';
import {
  createCollector,
  type Collector,
  type CollectorParts,
} from '../core/collector/collector.ts';
import { addedSources } from '../core/library/added-games.ts';
import type { LibrarySource } from '../core/library/sources.ts';
import { readLiveList } from '../core/matching/live-list.ts';
import { collectorSettings } from '../settings/conversions.ts';
import type { SavedSettings } from '../settings/saved-settings.ts';
import type { ChannelStore, Store } from '../store/store.ts';
import type { Twitch } from '../twitch/twitch.ts';
import { uploadSources } from './uploads.ts';

export interface Channel {
  id: string;
  settings: SavedSettings;
  collectorSettings: CollectorParts['settings'];
  clock: Clock;
  telemetry: Telemetry;
  store: Store;
  own: ChannelStore;
  twitch: Twitch;
  collector: Collector;
  findSources: () => Promise<LibrarySource[]>;
}

/** What differs for a collector that shares Twitch's budget with those of other channels. */
export interface CollectorShare extends Pick<CollectorParts, 'rescanWait'> {
  /** Its requests wait for room by themselves. */
  matching: CollectorParts['categories'];
}

export async function assembleChannel(
  parts: Omit<Channel, 'own' | 'collector' | 'collectorSettings'> &
    Pick<CollectorParts, 'streamerId' | 'sharers'> &
    Partial<Pick<CollectorParts, 'liveList' | 'sharedScanAt'>> & {
      simulated: boolean;
      share?: CollectorShare;
    },
): Promise<Channel> {
  const { id, store, settings, twitch, simulated, share } = parts;
  const own = store.channel(id);
  const forCollector = () => collectorSettings(settings.get(), simulated);
  const findSources = async () => [
    ...(await parts.findSources()),
    ...(await uploadSources(own)),
    ...(await addedSources(own)),
  ];
  const { categories, streams, storeIds } = twitch;
  const collector = await createCollector({
    ...parts,
    channelId: id,
    settings: forCollector,
    findSources,
    categories: share?.matching ?? categories,
    streams,
    storeIds,
    liveList: parts.liveList ?? (() => readLiveList(categories)),
    budget: () => (share ? null : twitch.budget()),
    rescanWait: share?.rescanWait,
    reusesReadings: share !== undefined,
  });
  return { ...parts, own, collector, collectorSettings: forCollector, findSources };
}
