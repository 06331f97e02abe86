import type { Kysely } from 'kysely';
import { required } from './columns.ts';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('categories')
    .addColumn('id', 'text', (column) => column.notNull().primaryKey())
    .addColumn('name', 'text', required)
    .addColumn('box_art_url', 'text')
    .execute();

  await schema
    .createTable('readings')
    .addColumn('language', 'text', required)
    .addColumn('category_id', 'text', required)
    .addColumn('taken_at', 'bigint', required)
    .addColumn('viewer_counts', 'text', required)
    .addPrimaryKeyConstraint('readings_key', ['language', 'category_id'])
    .execute();

  await schema
    .createTable('history_days')
    .addColumn('language', 'text', required)
    .addColumn('category_id', 'text', required)
    .addColumn('day', 'integer', required)
    .addColumn('snapshots', 'integer', required)
    .addColumn('live_snapshots', 'integer', required)
    .addColumn('peak_viewers', 'integer', required)
    .addColumn('viewers', 'bigint', required)
    .addColumn('streams', 'bigint', required)
    .addColumn('hours', 'bytea', required)
    .addColumn('samples', 'bytea', required)
    .addPrimaryKeyConstraint('history_days_key', ['language', 'category_id', 'day'])
    .execute();
  await schema.createIndex('history_days_by_day').on('history_days').column('day').execute();

  await schema
    .createTable('library_sources')
    .addColumn('channel_id', 'text', required)
    .addColumn('id', 'text', required)
    .addColumn('position', 'integer', required)
    .addColumn('games', 'text', required)
    .addPrimaryKeyConstraint('library_sources_key', ['channel_id', 'id'])
    .execute();

  await schema
    .createTable('matches')
    .addColumn('channel_id', 'text', required)
    .addColumn('game_key', 'text', required)
    .addColumn('match', 'text', required)
    .addPrimaryKeyConstraint('matches_key', ['channel_id', 'game_key'])
    .execute();

  await schema
    .createTable('own_streams')
    .addColumn('channel_id', 'text', required)
    .addColumn('taken_at', 'bigint', required)
    .addColumn('category_id', 'text', required)
    .addColumn('viewers', 'integer', required)
    .addColumn('language', 'text', required)
    .addColumn('rivals', 'text', required)
    .addPrimaryKeyConstraint('own_streams_key', ['channel_id', 'taken_at', 'category_id'])
    .execute();

  await schema
    .createTable('records')
    .addColumn('channel_id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('value', 'text', required)
    .addPrimaryKeyConstraint('records_key', ['channel_id', 'name'])
    .execute();

  await schema
    .createTable('secrets')
    .addColumn('channel_id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('sealed', 'text', required)
    .addPrimaryKeyConstraint('secrets_key', ['channel_id', 'name'])
    .execute();
}
