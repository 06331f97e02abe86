import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { expect, onTestFinished } from 'vitest';
import { openPostgresStore } from '../../src/store/postgres.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';
import { silentProxy } from '../support/silent-proxy.ts';

const servers = serversOfThisFile();
// PostgreSQL keeps these by its own clock, which no test can move.
const SHORT = { answer: 2000, query: 3000, abandoned: 6000 };

async function storeRig() {
  const { DATABASE_URL: url } = await (await servers()).freshDatabases();
  const proxy = await silentProxy(url);
  async function open(at = url, deadlines = SHORT) {
    const store = await openPostgresStore(at, Buffer.alloc(32), deadlines);
    onTestFinished(() => store.close());
    return store;
  }
  /** Until the result is called. */
  async function block(table: string) {
    const client = new pg.Client(url);
    await client.connect();
    await client.query(`begin; lock table ${table}`);
    return () => client.end();
  }
  return { url, proxy, open, block, store: await open(proxy.url) };
}

/** Work under a lock that writes when it is told to. */
async function holder(store, name: string) {
  let goOn: (() => void) | undefined;
  const ended = store
    .withLock(name, async () => {
      await new Promise<void>((resolve) => (goOn = resolve));
      // Work may pass over a failure, and take further locks.
      const write = () => store.channel('host').saveRecord('late', true);
      await write().catch(() => undefined);
      await store.withLock('inner', write).catch(() => undefined);
    })
    .then(
      () => 'done',
      (error) => error.message,
    );
  await expect.poll(() => goOn).toBeDefined();
  return () => (goOn(), ended);
}

hostedTest('in a silence every call ends, and afterwards the store works again', async () => {
  const { proxy, store, open } = await storeRig();
  const closing = await openPostgresStore(proxy.url, Buffer.alloc(32), SHORT);
  await Promise.all([store.ping(), closing.ping()]);
  proxy.cut();
  const calls = await Promise.allSettled([
    // More than the pool has connections.
    ...Array.from({ length: 15 }, () => store.ping()),
    store.withLock('any', () => Promise.resolve()),
    open(proxy.url),
    closing.ping(),
    closing.close().then(() => closing.ping()),
  ]);
  expect(calls.filter(({ status }) => status !== 'rejected')).toEqual([]);
  expect(calls[0].reason.message).toBe('PostgreSQL did not answer in time.');
  expect(calls[14].reason.message).toBe('PostgreSQL gave no connection in time.');
  expect(calls[16].reason.message).toMatch(/in time\.\nCheck DATABASE_URL/);
  proxy.mend();
  await expect.poll(() => store.members.list()).toEqual([]);
});

hostedTest('a query on a dead connection ends though new ones work', async () => {
  const { proxy, store } = await storeRig();
  await store.ping();
  proxy.cut();
  proxy.mend();
  await expect(store.ping()).rejects.toThrow('did not answer');
  await store.ping();
});

hostedTest('a server gives up a slow query, and a migration or a command does not', async () => {
  const { url, store, open, block } = await storeRig();
  const command = await open(url, { ...SHORT, query: 0 });
  const unblock = await block('members, migrations');
  const patient = Promise.all([command.members.list(), open()]);
  for (let times = 0; times < 2; times++) {
    await expect(store.members.list()).rejects.toThrow(/timeout|in time/);
  }
  await unblock();
  expect((await patient)[0]).toEqual([]);
});

hostedTest('a lock is kept, and waited for, beyond every deadline', async () => {
  const { store, open } = await storeRig();
  const finish = await holder(store, 'long');
  const other = await open();
  const waiting = other.withLock('long', () => other.channel('host').record('late'));
  await setTimeout(SHORT.abandoned + SHORT.answer);
  expect([await finish(), await waiting]).toEqual(['done', true]);
});

hostedTest.each([
  ['goes silent', ({ proxy }) => (proxy.cut(), proxy.mend())],
  [
    'is ended',
    ({ url }) =>
      query(url, `select pg_terminate_backend(pid) from pg_locks where locktype = 'advisory'`),
  ],
])("when a lock's connection %s, another gets it and the work writes no more", async (_, lose) => {
  const rig = await storeRig();
  const finish = await holder(rig.store, 'duty');
  await lose(rig);
  const other = await rig.open();
  await other.withLock('duty', () => Promise.resolve());
  // Other work is not held back.
  await expect.poll(() => rig.store.channel('host').saveRecord('other', true)).toBeUndefined();
  expect(await finish()).toContain('lock on "duty" was lost');
  expect(await other.channel('host').record('late')).toBeNull();
});
