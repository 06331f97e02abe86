import { textCell } from '../base/csv.ts';
import type { RecordedStream } from '../my-streams/recorded-stream.ts';
import { streamGameView, streamView } from './streams-view.ts';

const COLUMNS = [
  'started_at',
  'ended_at',
  'game_id',
  'game_name',
  'minutes',
  'avg_viewers',
  'peak_viewers',
  'chatters',
  'followers',
  'rank',
  'outlook',
];

/** A row for each game of each stream. An empty cell is unknown. */
export function streamsCsv(streams: readonly RecordedStream[]): string {
  const rows = streams.flatMap((stream) => {
    const { startedAt, endedAt } = streamView(stream);
    return stream.parts.map((part) => {
      const game = streamGameView(part);
      return [
        startedAt,
        endedAt,
        textCell(game.categoryId ?? ''),
        textCell(game.name ?? ''),
        game.minutes,
        game.avgViewers,
        game.peakViewers,
        game.chatters,
        game.followers,
        part.pick?.rank,
        part.pick?.outlook?.toFixed(3),
      ];
    });
  });
  return [COLUMNS, ...rows].map((cells) => `${cells.join()}\n`).join('');
}
