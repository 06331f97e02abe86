// From streams to the evidence: one figure for each game of a stream, however many samples it had.
import { MINUTE } from '../base/clock.ts';
import { groupBy } from '../base/lists.ts';
import type { RecordedStream, StreamPart, ViewerSample } from '../my-streams/recorded-stream.ts';
import { averageViewers, seenTime } from '../my-streams/summary.ts';
import { median } from '../scoring/figures.ts';

/** All of one stream that was spent on one subject, such as a game. */
export interface Showing {
  subject: string;
  /** The stream's start, which its showings share. */
  startedAt: number;
  /** The stream began with it. */
  opened: boolean;
  viewers: number;
}

/** Less of a longer stream is a starting screen, or the last stream's category left standing. */
const SHORTEST = 10 * MINUTE;
/** Older ones are of another channel by now, and the work grows with the cube of their number. */
const MOST_SHOWINGS = 200;

/** The average, with a raid's peak cut down to what chance alone brings a count of this size. */
function usualViewers(samples: readonly ViewerSample[]): number {
  const middle = median(samples.map(({ viewers }) => viewers).sort((a, b) => a - b));
  const most = middle + 2 * Math.sqrt(middle + 1);
  return averageViewers(
    samples.map(({ at, covers, viewers }) => ({ at, covers, viewers: Math.min(viewers, most) })),
  );
}

const samplesOf = (parts: readonly StreamPart[]): ViewerSample[] =>
  parts.flatMap(({ samples }) => samples);

/** Of the streams that are over, oldest first. A part whose subject is null is left out. */
export function showingsIn(
  streams: readonly RecordedStream[],
  subjectOf: (part: StreamPart) => string | null,
): Showing[] {
  return streams
    .filter(({ endedAt }) => endedAt !== null)
    .sort((a, b) => a.startedAt - b.startedAt)
    .flatMap(({ startedAt, parts }) => {
      const long = parts.filter(({ samples }) => seenTime(samples) >= SHORTEST);
      return [...groupBy(long.length > 0 ? long : parts, subjectOf)].flatMap(
        ([subject, played], index) =>
          subject === null ? [] : { subject, startedAt, opened: index === 0, played },
      );
    })
    .slice(-MOST_SHOWINGS)
    .map(({ played, ...showing }) => ({ viewers: usualViewers(samplesOf(played)), ...showing }));
}
