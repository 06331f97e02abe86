// From what is stored of a stream to its figures.
import { MINUTE } from '../base/clock.ts';
import { sum } from '../base/lists.ts';
import type { Category } from '../twitch/categories.ts';
import { MAY_MISS } from './chatters.ts';
import type { RecordedStream, StreamPart, ViewerSample } from './recorded-stream.ts';
import { lastOf, lastSeenAt, type PartLog, type StreamLog } from './stream-log.ts';

export const seenTime = (samples: readonly ViewerSample[]): number =>
  sum(samples.map(({ covers }) => covers));

/** By time, so that it does not matter how often a stretch was looked at. */
export function averageViewers(samples: readonly ViewerSample[]): number {
  const weighed = samples.map(({ viewers, covers }) => ({ viewers, weight: covers || MINUTE }));
  return (
    sum(weighed.map(({ viewers, weight }) => viewers * weight)) /
    sum(weighed.map(({ weight }) => weight))
  );
}

const spans = ({ samples }: PartLog, from: number, to: number): boolean =>
  from < to && from <= samples[0].at + MAY_MISS && to >= lastOf(samples).at - MAY_MISS;

function summedUp(part: PartLog, categories: ReadonlyMap<string, Category>): StreamPart {
  const { categoryId, samples, pick, chatters, followers } = part;
  return {
    categoryId: categoryId || null,
    name: categories.get(categoryId)?.name ?? null,
    samples,
    pick: pick ?? null,
    minutes: seenTime(samples) / MINUTE || null,
    avgViewers: averageViewers(samples),
    peakViewers: samples.reduce((peak, { viewers }) => Math.max(peak, viewers), 0),
    chatters: chatters && spans(part, chatters.since, chatters.at) ? chatters.count : null,
    followers:
      followers && spans(part, followers.first.at, followers.last.at)
        ? followers.last.count - followers.first.count
        : null,
  };
}

/** A stream whose end nobody saw is over once it has not been seen since `liveSince`. */
export function recordedStream(
  log: StreamLog,
  categories: ReadonlyMap<string, Category>,
  liveSince: number,
): RecordedStream {
  const seenAt = lastSeenAt(log);
  return {
    startedAt: log.startedAt,
    endedAt: log.offlineAt === null && seenAt >= liveSince ? null : seenAt,
    parts: log.parts.map((part) => summedUp(part, categories)),
  };
}
