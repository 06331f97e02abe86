import { workThrough } from '../concurrency.ts';
import { groupBy } from '../lists.ts';
import {
  createAttempter,
  PAGE_SIZE,
  TwitchUnavailable,
  type LiveStream,
  type StreamDirectory,
} from '../twitch.ts';
import { splitBatch, type Batch } from './batches.ts';

/** Unknown is never zero: only a list that was read to its end is a measurement. */
export type Measurement =
  { kind: 'measured'; streams: LiveStream[] } | { kind: 'unknown'; cause: TwitchUnavailable };

const PARALLEL_LISTS = 8;
/** Several times the longest list that Twitch has, so only a list that never ends gets here. */
const MOST_PAGES = 1000;

interface StreamList {
  streams: LiveStream[];
  /** Several categories filled a page, so the list cannot be trusted to its end. */
  overflowed: boolean;
}

async function readList(directory: StreamDirectory, batch: Batch): Promise<StreamList> {
  // Viewers move while we page, so a stream can come twice.
  const byUser = new Map<string, LiveStream>();
  let cursor: string | null = null;
  for (let pages = 0; pages < MOST_PAGES; pages++) {
    const page = await directory.page(batch, cursor);
    for (const stream of page.streams) byUser.set(stream.userId, stream);
    const overflowed = batch.length > 1 && byUser.size >= PAGE_SIZE;
    // Twitch sends short pages in the middle of a list; only a missing cursor ends it.
    if (overflowed || page.cursor === null) return { streams: [...byUser.values()], overflowed };
    cursor = page.cursor;
  }
  throw new TwitchUnavailable('Twitch sent a list of streams with no end.', 'Try again later.');
}

export async function measure(
  directory: StreamDirectory,
  batches: readonly Batch[],
  onProgress: (done: number) => void,
): Promise<Map<string, Measurement>> {
  const measurements = new Map<string, Measurement>();
  const attempt = createAttempter();
  await workThrough(batches, PARALLEL_LISTS, async (batch) => {
    const list = await attempt(() => readList(directory, batch));
    if (!list.ok) {
      for (const id of batch) measurements.set(id, { kind: 'unknown', cause: list.cause });
    } else if (list.value.overflowed) {
      return splitBatch(batch, list.value.streams);
    } else {
      const streams = groupBy(list.value.streams, (stream) => stream.categoryId);
      for (const id of batch) {
        measurements.set(id, { kind: 'measured', streams: streams.get(id) ?? [] });
      }
    }
    onProgress(measurements.size);
    return [];
  });
  return measurements;
}
