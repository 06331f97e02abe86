import type { Kysely } from 'kysely';

/** It starts empty. A member without a row is due to have their library read, which writes it. */
export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('interests')
    .addColumn('channel_id', 'text', (column) => column.notNull().primaryKey())
    .addColumn('language', 'text', (column) => column.notNull().defaultTo(''))
    .addColumn('category_ids', 'text', (column) => column.notNull().defaultTo(''))
    .addColumn('complete', 'integer', (column) => column.notNull().defaultTo(0))
    .addColumn('changed_at', 'bigint', (column) => column.notNull().defaultTo(0))
    .addColumn('read_at', 'bigint', (column) => column.notNull().defaultTo(0))
    .execute();
  await schema.createIndex('interests_by_change').on('interests').column('changed_at').execute();
}
