import type { Clock } from '../clock.ts';
import type { LibrarySource } from '../library.ts';
import type { Store } from '../store.ts';
import type { Telemetry } from '../telemetry.ts';
import type { CategoryDirectory, StoreIds, StreamDirectory } from '../twitch.ts';

export interface CollectorSettings {
  interval: number;
  /** Null keeps all history. */
  retention: number | null;
  minWordShare: number;
  language: string;
}

export interface Progress {
  step: 'reading' | 'matching' | 'measuring';
  done: number;
  total: number;
}

/** Everybody who uses the stored figures: one streamer on a PC, many on a server. */
export interface Sharers {
  /** By the streamer's Twitch id. */
  channels: ReadonlyMap<string, string>;
  languages: readonly string[];
}

/** What measuring works with, whoever it is for. */
export interface SnapshotContext {
  store: Store;
  clock: Clock;
  settings: Pick<CollectorSettings, 'interval' | 'retention'>;
  categories: CategoryDirectory;
  streams: StreamDirectory;
  sharers: () => Promise<Sharers>;
  report: (progress: Progress) => void;
}

/** What one channel's scan works with. */
export interface ScanContext extends SnapshotContext {
  channelId: string;
  telemetry: Telemetry;
  settings: CollectorSettings;
  findSources: () => Promise<LibrarySource[]>;
  storeIds: StoreIds;
  /** The streamer's Twitch id, or null when they are not signed in. */
  streamerId: () => Promise<string | null>;
  /** Shows what has been stored so far. */
  publish: () => Promise<unknown>;
}
