import pg from 'pg';
import { expect, onTestFinished } from 'vitest';
import { openPostgresStore } from '../../src/store/postgres.ts';
import { CHANNEL_TABLES } from '../../src/store/schema.ts';
import { restoredDatabases } from '../release/released-data.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';

const servers = serversOfThisFile();
const OWNED_TABLES = CHANNEL_TABLES.filter((table) => table !== 'members');

async function open({ DATABASE_URL }) {
  const store = await openPostgresStore(DATABASE_URL, Buffer.alloc(32, 1));
  onTestFinished(() => store.close());
  const sql = (text: string) => query(DATABASE_URL, text);
  const owners = async () => {
    const all = OWNED_TABLES.map((table) => `select channel_id from ${table}`).join(' union ');
    return (await sql(`${all} order by 1`)).map((row) => row.channel_id);
  };
  return { store, sql, owners };
}

hostedTest('no table takes a row of somebody who is not a member', async () => {
  const { store, sql } = await open(await (await servers()).freshDatabases());
  await store.members.join('7');
  for (const table of OWNED_TABLES) {
    const columns = await sql(
      `select column_name from information_schema.columns where table_name = '${table}'`,
    );
    const names = columns.map((column) => column.column_name);
    for (const [index, id] of ['7', '8', 'host'].entries()) {
      const values = names.map((name) => `'${name === 'channel_id' ? id : index}'`);
      await sql(`insert into ${table} (${names.join()}) values (${values.join()})`);
    }
    expect(await sql(`select channel_id from ${table} order by 1`), table).toEqual([
      { channel_id: '7' },
      { channel_id: 'host' },
    ]);
  }
});

hostedTest('writes that overlap a removal neither outlast it nor fail', async () => {
  const urls = await (await servers()).freshDatabases();
  const { store, sql, owners } = await open(urls);
  await store.members.join('7');
  const writer = new pg.Client(urls.DATABASE_URL);
  await writer.connect();
  onTestFinished(() => writer.end());

  await writer.query("begin; insert into records values ('7', 'early', '1')");
  const removal = store.members.remove('7');
  await expect.poll(() => sql('select from pg_locks where not granted')).toHaveLength(1);
  await writer.query('commit');
  await removal;
  expect(await owners()).toEqual([]);

  // This writer holds a row that the removal needs, and writes once the removal has begun.
  await store.members.join('7');
  await store.channel('7').saveRecord('held', 1);
  await writer.query("begin; delete from records where channel_id = '7'");
  const second = store.members.remove('7');
  await expect.poll(() => sql('select from pg_locks where not granted')).toHaveLength(1);
  await writer.query("insert into audit values ('7', 1, '{}'); commit");
  await second;
  expect(await owners()).toEqual([]);
});

hostedTest("a released database loses its former members' rows, and no others", async () => {
  const urls = await restoredDatabases(await servers());
  const count = () => query(urls.DATABASE_URL, 'select count(*) from library_sources');
  const before = await count();
  await query(
    urls.DATABASE_URL,
    "insert into library_sources values ('99', 'steam', 0, '[]'); insert into records values ('98', 'a', '1')",
  );
  const { owners } = await open(urls);
  expect(await owners()).toEqual(['1000', '1002', 'host']);
  expect(await count()).toEqual(before);
});
