// What is stored of a stream. It holds counts, and nothing that tells who watched or chatted.
import type { OwnStreamStore } from '../history/own-streams.ts';
import type { Heard } from './chatters.ts';
import type { RankWhenBegun, ViewerSample } from './recorded-stream.ts';

export interface Count {
  at: number;
  count: number;
}

export interface PartLog {
  /** Empty for a stream with no category. */
  categoryId: string;
  /** Where its seen time begins. */
  from: number;
  /** False if it may have been begun long before `from`. */
  startSeen: boolean;
  samples: [ViewerSample, ...ViewerSample[]];
  pick?: RankWhenBegun;
  /** Null once the count has been lost. */
  chatters?: (Count & Heard) | null;
  /** The channel's total, when it was first and last read. */
  followers?: { first: Count; last: Count };
}

export interface StreamLog {
  /** Names the log, so it never changes. */
  firstSeenAt: number;
  startedAt: number;
  /** When the channel was first seen not to be live any more. */
  offlineAt: number | null;
  parts: [PartLog, ...PartLog[]];
}

export interface StreamLogStore extends OwnStreamStore {
  /** Oldest first. */
  streamLogs(): Promise<StreamLog[]>;
  /** The last that was opened by then: a wrong clock may have left some in the future. */
  lastStreamLog(now: number): Promise<StreamLog | null>;
  saveStreamLogs(logs: readonly StreamLog[]): Promise<void>;
}

export const lastOf = <T>(items: readonly [T, ...T[]]): T => items.at(-1) ?? items[0];

export const lastSeenAt = ({ parts }: StreamLog): number => lastOf(lastOf(parts).samples).at;
