import type { Kysely } from 'kysely';
import { required } from './columns.ts';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('stream_logs')
    .addColumn('channel_id', 'text', required)
    .addColumn('first_seen_at', 'bigint', required)
    .addColumn('offline_at', 'bigint')
    .addColumn('log', 'text', required)
    .addPrimaryKeyConstraint('stream_logs_key', ['channel_id', 'first_seen_at'])
    .execute();

  // A server asks every minute who is live, among all of its members.
  await schema.createIndex('stream_logs_by_end').on('stream_logs').column('offline_at').execute();
  await schema.createIndex('own_streams_by_time').on('own_streams').column('taken_at').execute();
}
