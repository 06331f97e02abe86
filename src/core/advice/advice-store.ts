import { recordName } from '../base/storage.ts';
import type { FigureStore } from '../history/figure-store.ts';
import type { OwnStreamStore } from '../history/own-streams.ts';
import type { LibraryStore, OwnLibrary } from '../library/library-store.ts';

export interface LastScan {
  takenAt: number;
  /** Readings from this time on were not taken again, and count as the scan's own. */
  reusedFrom?: number;
  /** By category id, in the snapshot before. */
  previousRanks: Record<string, number>;
  language: string;
}

export const LAST_SCAN = recordName<LastScan>('lastScan');

/** Advice is the library, seen through the figures. */
export interface AdviceStore extends LibraryStore, FigureStore {
  channel(id: string): OwnLibrary & OwnStreamStore;
}
