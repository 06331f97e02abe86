import { expect, onTestFinished } from 'vitest';
import { openPostgresStore } from '../../src/store/postgres.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';

const servers = serversOfThisFile();

hostedTest.for([
  [
    'readings',
    (store, ids) =>
      store.readings.save(
        '',
        ids.map((categoryId) => ({ categoryId, takenAt: 1, viewerCounts: [] })),
      ),
  ],
  [
    'categories',
    (store, ids) => store.categories.save(ids.map((id) => ({ id, name: id, boxArtUrl: null }))),
  ],
])('two scans that save the same %s in another order both succeed', async ([table, save]) => {
  const { DATABASE_URL } = await (await servers()).freshDatabases();
  const store = await openPostgresStore(DATABASE_URL, Buffer.alloc(32));
  onTestFinished(() => store.close());
  // Each row takes a while, so that the two statements overlap.
  await query(
    DATABASE_URL,
    `create function slowly() returns trigger language plpgsql as
       'begin perform pg_sleep(0.1); return new; end';
     create trigger slowly before insert on ${table} for each row execute function slowly()`,
  );
  const ids = ['1', '2', '3', '4', '5', '6'];
  const saves = await Promise.allSettled([save(store, ids), save(store, ids.toReversed())]);
  expect(saves.map(({ reason }) => reason?.message)).toEqual([undefined, undefined]);
});
