import { Command, Option } from 'commander';
import { systemTimeZone } from '../../core/base/local-time.ts';
import { loadStreams } from '../../core/my-streams/load-streams.ts';
import type { RecordedStream } from '../../core/my-streams/recorded-stream.ts';
import { streamsCsv } from '../../core/views/streams-csv.ts';
import { streamView } from '../../core/views/streams-view.ts';
import { table, type Cell } from '../table.ts';
import { print, printable, printJson, tell } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

const HEADER = ['Started', 'Minutes', 'Viewers', 'Peak', 'Chatters', 'Followers', 'Rank', 'Game'];
const UNKNOWN = '-';
const NONE_YET =
  'No stream has been recorded yet. Sign in, and leave "bestgame start" running while you are live.';

function rowsOf({ startedAt, endedAt, parts }: RecordedStream, timeZone: string): Cell[][] {
  // Swedish writes a time as ISO 8601 does.
  const started = new Date(startedAt).toLocaleString('sv', { timeZone }).slice(0, -':00'.length);
  return parts.map((part, index) => {
    const name = part.name ?? (part.categoryId ? `Category ${part.categoryId}` : 'No category');
    return [
      index === 0 ? started : '',
      part.minutes === null ? UNKNOWN : Math.round(part.minutes),
      Math.round(part.avgViewers * 10) / 10,
      part.peakViewers,
      part.chatters ?? UNKNOWN,
      part.followers ?? UNKNOWN,
      part.pick?.rank ?? UNKNOWN,
      endedAt === null && index === parts.length - 1 ? `${name} (live)` : name,
    ];
  });
}

export const streams = (): Command =>
  new Command('streams')
    .description('list your own streams, split by game')
    .addOption(jsonOption())
    .addOption(new Option('--csv', 'print CSV, for a spreadsheet').conflicts('json'))
    .action(({ json, csv }: JsonOption & { csv?: boolean }) =>
      withChannel(async ({ store, id, clock, collectorSettings }) => {
        const settings = collectorSettings();
        const recorded = await loadStreams(store, id, settings, clock.now());
        if (recorded.length === 0) tell(NONE_YET);
        if (json) return printJson(recorded.map(streamView));
        if (csv) return void process.stdout.write(printable(streamsCsv(recorded)));
        const timeZone = settings.timeZone ?? systemTimeZone();
        const rows = recorded.flatMap((stream) => rowsOf(stream, timeZone));
        if (rows.length > 0) print(table(HEADER, rows));
      }),
    );
