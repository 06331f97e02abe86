// Each game's figures beside those of everything else that was streamed. They judge nothing.
import { groupBy, sum } from '../base/lists.ts';
import type { RecordedStream, StreamPart } from './recorded-stream.ts';
import { averageViewers } from './summary.ts';

export interface GameFigures {
  categoryId: string | null;
  name: string | null;
  streams: number;
  minutes: number | null;
  avgViewers: number;
  /** Null when nothing else was streamed. */
  avgViewersElsewhere: number | null;
  peakViewers: number;
  /** The mean of the times that it was played. */
  chatters: number | null;
  followers: number | null;
}

const known = (figures: readonly (number | null)[]): number[] =>
  figures.flatMap((figure) => figure ?? []);

export const totalOfKnown = (figures: readonly (number | null)[]): number | null =>
  known(figures).length > 0 ? sum(known(figures)) : null;

const averageOf = (parts: readonly StreamPart[]): number =>
  averageViewers(parts.flatMap(({ samples }) => samples));

/** The most streamed first. */
export function figuresByGame(streams: readonly RecordedStream[]): GameFigures[] {
  const all = streams.flatMap(({ parts }) => parts);
  return [...groupBy(all, ({ categoryId }) => categoryId)]
    .map(([categoryId, parts]) => {
      const isThis = (part: StreamPart): boolean => part.categoryId === categoryId;
      const others = all.filter((part) => !isThis(part));
      const chatters = known(parts.map((part) => part.chatters));
      return {
        categoryId,
        name: parts[0].name,
        streams: streams.filter((stream) => stream.parts.some(isThis)).length,
        minutes: totalOfKnown(parts.map(({ minutes }) => minutes)),
        avgViewers: averageOf(parts),
        avgViewersElsewhere: others.length > 0 ? averageOf(others) : null,
        peakViewers: Math.max(...parts.map(({ peakViewers }) => peakViewers)),
        chatters: chatters.length > 0 ? sum(chatters) / chatters.length : null,
        followers: totalOfKnown(parts.map(({ followers }) => followers)),
      };
    })
    .sort((a, b) => b.streams - a.streams || (b.minutes ?? 0) - (a.minutes ?? 0));
}
