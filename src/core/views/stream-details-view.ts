// What the My streams page shows.
import { z } from 'zod';
import { figuresByGame } from '../my-streams/by-game.ts';
import type { RecordedStream, StreamPart } from '../my-streams/recorded-stream.ts';
import { scoreSchema } from './field-schemas.ts';
import { streamGameSchema, streamGameView, streamSchema, streamView } from './streams-view.ts';

const pickSchema = z.object({
  rank: z.number().nullable().describe('Null for a game that was not ranked.'),
  of: z.number(),
  outlook: scoreSchema.nullable(),
});

const chartSchema = z.object({
  times: z.array(z.number()).describe('Milliseconds since the Unix epoch.'),
  viewers: z.array(z.number().nullable()).describe('Null where time was not seen.'),
  gameStarts: z.array(z.number()).describe('When each of its games was first seen.'),
});

export const streamDetailsSchema = z.object({
  streams: z.array(
    streamSchema.extend({
      games: z.array(
        streamGameSchema.extend({
          pick: pickSchema.nullable().describe('Its place in the ranking when it was begun.'),
        }),
      ),
    }),
  ),
  chart: chartSchema.nullable().describe('Of the last stream.'),
  byGame: z.array(
    streamGameSchema.extend({
      streams: z.number(),
      chatters: z.number().nullable().describe('The mean of the times that it was played.'),
      avgViewersElsewhere: z.number().nullable().describe('In all other games.'),
    }),
  ),
});
export type StreamDetailsView = z.infer<typeof streamDetailsSchema>;

function chartOf({ parts }: RecordedStream): z.infer<typeof chartSchema> {
  const samples = parts.flatMap((part) => part.samples);
  const points = samples.flatMap((sample): { at: number; viewers: number | null }[] =>
    sample.afterGap ? [{ at: sample.at - 1, viewers: null }, sample] : [sample],
  );
  return {
    times: points.map(({ at }) => at),
    viewers: points.map(({ viewers }) => viewers),
    gameStarts: parts.map((part) => part.samples[0]?.at ?? 0),
  };
}

const detailsOf = (streams: readonly RecordedStream[]): StreamDetailsView => ({
  streams: streams.map((stream) => ({
    ...streamView(stream),
    games: stream.parts.map((part) => ({ ...streamGameView(part), pick: part.pick })),
  })),
  chart: streams[0] ? chartOf(streams[0]) : null,
  byGame: figuresByGame(streams),
});

/** The page may end up on stream, so it does not name a hidden game. */
export function streamDetailsView(
  streams: readonly RecordedStream[],
  hiddenIds: ReadonlySet<string>,
): StreamDetailsView {
  const shown = (part: StreamPart): StreamPart =>
    hiddenIds.has(part.categoryId ?? '') ? { ...part, name: 'A hidden game' } : part;
  return detailsOf(streams.map((stream) => ({ ...stream, parts: stream.parts.map(shown) })));
}
