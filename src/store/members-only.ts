// On a server, the database itself keeps out the rows of anybody who is not a member.
import { sql, type Kysely } from 'kysely';
import { HOST_CHANNEL } from '../core/hosting/hosting-store.ts';
import { CHANNEL_TABLES } from './schema.ts';

// The row is dropped, not refused, so that a scan for everybody does not fail when one leaves.
// The lock makes a removal wait for the write, and `skip locked` drops a write that comes during a
// removal. So nothing but a removal may lock a member `for update`.
const MEMBERS_ONLY = sql`
  create or replace function members_only() returns trigger language plpgsql as $$
  begin
    if new.channel_id = ${sql.lit(HOST_CHANNEL)} then return new; end if;
    perform from members where channel_id = new.channel_id for key share skip locked;
    return case when found then new end;
  end $$`;

/** For after a migration, which may have added a table. Also deletes such rows as exist. */
export async function guardChannelRows(db: Kysely<unknown>): Promise<void> {
  await MEMBERS_ONLY.execute(db);
  for (const name of CHANNEL_TABLES.filter((name) => name !== 'members')) {
    const table = sql.table(name);
    await sql`
      create or replace trigger members_only before insert on ${table}
      for each row execute function members_only()`.execute(db);
    await sql`
      delete from ${table} t where channel_id <> ${HOST_CHANNEL}
      and not exists (select from members where channel_id = t.channel_id)`.execute(db);
  }
}
