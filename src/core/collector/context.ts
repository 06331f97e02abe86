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

/** What a scan works with. */
export interface ScanContext {
  channelId: string;
  store: Store;
  clock: Clock;
  telemetry: Telemetry;
  settings: CollectorSettings;
  findSources: () => Promise<LibrarySource[]>;
  categories: CategoryDirectory;
  streams: StreamDirectory;
  storeIds: StoreIds;
  /** The streamer's Twitch id, or null when they are not signed in. */
  streamerId: () => Promise<string | null>;
  report: (progress: Progress) => void;
  /** Shows what has been stored so far. */
  publish: () => Promise<unknown>;
}
