import type { Kysely } from 'kysely';
import { required } from './columns.ts';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('members')
    .addColumn('channel_id', 'text', (column) => column.notNull().primaryKey())
    .addColumn('conduit_id', 'text')
    .addColumn('chat_problem', 'text')
    .addColumn('tried_at', 'bigint', required)
    .execute();

  await schema
    .createTable('sessions')
    .addColumn('token_hash', 'text', (column) => column.notNull().primaryKey())
    .addColumn('channel_id', 'text', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createTable('relays')
    .addColumn('token_hash', 'text', (column) => column.notNull().primaryKey())
    .addColumn('channel_id', 'text', required)
    .addColumn('id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('games', 'text', required)
    .execute();
  await schema.createIndex('relays_by_channel').on('relays').column('channel_id').execute();
}
