import { unique } from '../base/lists.ts';
import type { CategoryStore } from '../twitch/categories.ts';
import type { RecordedStream } from './recorded-stream.ts';
import { reachOf, withScans } from './sightings.ts';
import type { StreamLog, StreamLogStore } from './stream-log.ts';
import { recordedStream } from './summary.ts';

export interface MyStreamsStore {
  categories: CategoryStore;
  channel(id: string): StreamLogStore;
}

export const categoryIdsIn = (logs: readonly StreamLog[]): string[] =>
  unique(logs.flatMap(({ parts }) => parts.map(({ categoryId }) => categoryId))).filter(Boolean);

/** A channel's streams, newest first. They are private: never for chat or an overlay. */
export async function loadStreams(
  store: MyStreamsStore,
  channelId: string,
  { interval }: { interval: number },
  now: number,
): Promise<RecordedStream[]> {
  const own = store.channel(channelId);
  const reach = reachOf(interval);
  const logs = await withScans(own, await own.streamLogs(), reach, now);
  const categories = await store.categories.get(categoryIdsIn(logs));
  return logs.map((log) => recordedStream(log, categories, now - reach)).reverse();
}
