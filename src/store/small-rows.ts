// The rows of a channel that each advice reads and writes: its records and its own streams.
import type { Kysely } from 'kysely';
import { DAY } from '../core/base/clock.ts';
import type { RecordName } from '../core/base/storage.ts';
import type { OwnStream, OwnStreamStore } from '../core/history/own-streams.ts';
import type { Gather } from './gathering.ts';
import type { Tables } from './schema.ts';
import { upsert } from './upsert.ts';

export function smallRows(db: Kysely<Tables>, gather: Gather): (channel: string) => OwnStreamStore {
  const readRecord = gather(async (name, channels: string[]) => {
    const rows = await db
      .selectFrom('records')
      .select(['channel_id', 'value'])
      .where('channel_id', 'in', channels)
      .where('name', '=', name)
      .execute();
    return (channel: string) => rows.find((row) => row.channel_id === channel)?.value;
  });

  const writeRecord = gather(async (name, writes: [channel: string, value: string][]) => {
    // The last for each channel, and in one order, so that two instances cannot wait for each other.
    const rows = [...new Map(writes)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([channel_id, value]) => ({ channel_id, name, value }));
    await upsert(db, 'records', rows);
    return () => undefined;
  });

  type Asked = { channel: string; since: number };
  const readStreams = gather(async (_, asked: Asked[]) => {
    const rows = await db
      .selectFrom('own_streams')
      .selectAll()
      .where(
        'channel_id',
        'in',
        asked.map(({ channel }) => channel),
      )
      .where('taken_at', '>=', Math.min(...asked.map(({ since }) => since)))
      .orderBy('taken_at')
      .execute();
    return ({ channel, since }: Asked) =>
      rows.filter((row) => row.channel_id === channel && row.taken_at >= since);
  });

  return (channel) => ({
    async record<Value>(name: RecordName<Value>) {
      const value = await readRecord(name, channel);
      return value === undefined ? null : (JSON.parse(value) as Value);
    },

    saveRecord: (name, record) => writeRecord(name, [channel, JSON.stringify(record)]),

    async ownStreams(since) {
      const rows = await readStreams(String(Math.floor(since / DAY)), { channel, since });
      return rows.map(({ category_id, taken_at, viewers, language, rivals }) => ({
        categoryId: category_id,
        takenAt: taken_at,
        viewers,
        language,
        rivals: JSON.parse(rivals) as OwnStream['rivals'],
      }));
    },

    addOwnStream: ({ categoryId, takenAt, viewers, language, rivals }) =>
      upsert(db, 'own_streams', [
        {
          channel_id: channel,
          category_id: categoryId,
          taken_at: takenAt,
          viewers,
          language,
          rivals: JSON.stringify(rivals),
        },
      ]),
  });
}
