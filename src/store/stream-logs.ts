import type { Kysely } from 'kysely';
import type { OwnStreamStore } from '../core/history/own-streams.ts';
import { WENT_LIVE, type LiveChannelStore } from '../core/my-streams/live-channels.ts';
import type { StreamLog, StreamLogStore } from '../core/my-streams/stream-log.ts';
import type { Tables } from './schema.ts';
import { upsert } from './upsert.ts';

const logOf = ({ log }: { log: string }): StreamLog => JSON.parse(log) as StreamLog;

export function streamLogStore(
  db: Kysely<Tables>,
  channel: string,
): Omit<StreamLogStore, keyof OwnStreamStore> {
  const logs = () => db.selectFrom('stream_logs').select('log').where('channel_id', '=', channel);
  return {
    streamLogs: async () => (await logs().orderBy('first_seen_at').execute()).map(logOf),
    async lastStreamLog(now) {
      const row = await logs()
        .where('first_seen_at', '<=', now)
        .orderBy('first_seen_at', 'desc')
        .limit(1)
        .executeTakeFirst();
      return row ? logOf(row) : null;
    },
    saveStreamLogs: (changed) =>
      upsert(
        db,
        'stream_logs',
        changed.map((log) => ({
          channel_id: channel,
          first_seen_at: log.firstSeenAt,
          offline_at: log.offlineAt,
          log: JSON.stringify(log),
        })),
      ),
  };
}

export const liveChannelStore = (db: Kysely<Tables>): LiveChannelStore => ({
  async possiblyLive(since) {
    const rows = await db
      .selectFrom('records')
      .select('channel_id')
      .where('name', '=', WENT_LIVE)
      .where('value', '!=', 'null')
      .union(db.selectFrom('stream_logs').select('channel_id').where('offline_at', 'is', null))
      .union(db.selectFrom('own_streams').select('channel_id').where('taken_at', '>=', since))
      .execute();
    return rows.map(({ channel_id: id }) => id);
  },
});
