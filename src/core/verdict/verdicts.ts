// What worked for this streamer. It is private: never for chat or an overlay.
import { z } from 'zod';
import type { RecordedStream, StreamPart } from '../my-streams/recorded-stream.ts';
import { compare, FEWEST_STREAMS, tooEarly, verdictSchema } from './compare.ts';
import { showingsIn } from './showings.ts';

export const verdictsSchema = z.object({
  games: z.array(verdictSchema.extend({ categoryId: z.string() })),
  picks: verdictSchema.describe('Of games that were top picks when begun, against the others.'),
  fewestStreams: z.number().describe('No verdict rests on fewer, on either side.'),
  topPicks: z.number().describe("A top pick is among so many, and in the ranking's better half."),
});
export type Verdicts = z.infer<typeof verdictsSchema>;

const TOP_PICKS = 5;

function pickOrOther({ pick }: StreamPart): 'pick' | 'other' | null {
  if (!pick) return null;
  const lastPick = Math.min(TOP_PICKS, Math.ceil(pick.of / 2));
  return pick.rank !== null && pick.rank <= lastPick ? 'pick' : 'other';
}

export async function verdictsOn(streams: readonly RecordedStream[]): Promise<Verdicts> {
  const games = await compare(showingsIn(streams, ({ categoryId }) => categoryId));
  const picks = await compare(showingsIn(streams, pickOrOther));
  return {
    games: [...games].map(([categoryId, verdict]) => ({ categoryId, ...verdict })),
    picks: picks.get('pick') ?? tooEarly(0, 'streams'),
    fewestStreams: FEWEST_STREAMS,
    topPicks: TOP_PICKS,
  };
}
