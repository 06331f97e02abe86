import { CHANNEL_TABLES } from '../../src/store/schema.ts';
import { query } from '../support/servers.ts';

/** All that a server's database holds of one channel. */
export async function rowsOf({ env }, id: string) {
  const tables = CHANNEL_TABLES.map(
    (table) => `select '${table} ' || t::text as row from ${table} t where channel_id = '${id}'`,
  );
  const rows = await query(env.DATABASE_URL, `${tables.join(' union all ')} order by 1`);
  return rows.map(({ row }) => row);
}
