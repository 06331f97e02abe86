import type { CategoryStore } from '../twitch/categories.ts';
import type { HistoryStore } from './history-store.ts';
import type { OwnStreamStore } from './own-streams.ts';
import type { ReadingStore } from './readings.ts';

/** All that was measured. What describes Twitch is shared; a streamer's own streams are theirs. */
export interface FigureStore {
  categories: CategoryStore;
  readings: ReadingStore;
  history: HistoryStore;
  channel(id: string): OwnStreamStore;
  /** Deletes figures from before the time. */
  prune: (before: number) => Promise<void>;
  /** Works something out from a value that was read. Where channels share the value, they share this. */
  derive: <T>(from: object, question: string, work: () => T) => T;
}
