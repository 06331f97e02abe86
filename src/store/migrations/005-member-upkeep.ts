import { sql, type Kysely } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  const { schema } = db;
  const members = schema.alterTable('members');
  for (const name of ['login', 'bot_id', 'pause_cause']) {
    await members.addColumn(name, 'text').execute();
  }
  for (const name of ['signed_in_at', 'validate_at', 'paused_at']) {
    await members.addColumn(name, 'bigint').execute();
  }
  // It is not known for which bot a subscription was made, so each is due to be made again.
  await members.addColumn('subscribe_at', 'bigint', (column) => column.defaultTo(0)).execute();
  await members.addColumn('failures', 'integer', (it) => it.notNull().defaultTo(0)).execute();
  // One that was refused keeps its five minutes' wait.
  await sql`update members set subscribe_at = tried_at + 300000 where chat_problem is not null`.execute(
    db,
  );

  for (const time of ['subscribe_at', 'validate_at', 'paused_at']) {
    await schema.createIndex(`members_by_${time}`).on('members').column(time).execute();
  }
}
