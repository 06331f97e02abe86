import { z } from 'zod';
import { isoTime } from '../base/clock.ts';
import type { RecordedStream, StreamPart } from '../my-streams/recorded-stream.ts';
import { timeSchema } from './field-schemas.ts';

export const streamGameSchema = z.object({
  categoryId: z.string().nullable().describe('Null for a stream with no category.'),
  name: z.string().nullable(),
  minutes: z.number().nullable().describe('Of the time that was seen.'),
  avgViewers: z.number(),
  peakViewers: z.number(),
  chatters: z.number().nullable(),
  followers: z.number().nullable().describe('The net gain.'),
});
type StreamGameView = z.infer<typeof streamGameSchema>;

export const streamSchema = z.object({
  startedAt: timeSchema,
  endedAt: timeSchema.nullable().describe('Null while it is live.'),
  games: z.array(streamGameSchema).describe('In the order played. Null is unknown.'),
});
export type StreamView = z.infer<typeof streamSchema>;

const toHundredths = (figure: number): number => Math.round(figure * 100) / 100;

export const streamGameView = (part: StreamPart): StreamGameView => ({
  categoryId: part.categoryId,
  name: part.name,
  minutes: part.minutes === null ? null : toHundredths(part.minutes),
  avgViewers: toHundredths(part.avgViewers),
  peakViewers: part.peakViewers,
  chatters: part.chatters,
  followers: part.followers,
});

export const streamView = ({ startedAt, endedAt, parts }: RecordedStream): StreamView => ({
  startedAt: isoTime(startedAt),
  endedAt: endedAt === null ? null : isoTime(endedAt),
  games: parts.map(streamGameView),
});
