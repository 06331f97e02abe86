import type { Kysely } from 'kysely';
import { required } from './columns.ts';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('votes')
    .addColumn('channel_id', 'text', (column) => column.notNull().primaryKey())
    .addColumn('vote', 'text', required)
    .addColumn('salt', 'text', required)
    .execute();

  await schema
    .createTable('ballots')
    .addColumn('channel_id', 'text', required)
    .addColumn('voter', 'text', required)
    .addColumn('choice', 'integer', required)
    .addPrimaryKeyConstraint('ballots_key', ['channel_id', 'voter'])
    .execute();

  await schema
    .createTable('audit')
    .addColumn('channel_id', 'text', required)
    .addColumn('at', 'bigint', required)
    .addColumn('entry', 'text', required)
    .execute();
  await schema.createIndex('audit_by_time').on('audit').columns(['channel_id', 'at']).execute();
}
