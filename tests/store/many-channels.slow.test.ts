import { randomBytes } from 'node:crypto';
import { expect, onTestFinished } from 'vitest';
import { openPostgresStore } from '../../src/store/postgres.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';

const servers = serversOfThisFile();

async function storeWith(...members: string[]) {
  const { DATABASE_URL } = await (await servers()).freshDatabases();
  const store = await openPostgresStore(DATABASE_URL, randomBytes(32));
  onTestFinished(() => store.close());
  for (const id of members) await store.members.join(id);
  const pause = (id: string) =>
    query(DATABASE_URL, `update members set paused_at = 1 where channel_id = '${id}'`);
  return { ...store, pause };
}
const wanting = (categoryIds: string[], language = '') => ({
  language,
  categoryIds,
  complete: true,
});

hostedTest('the union has each category of each present member once', async () => {
  const { interests, members, pause } = await storeWith('a', 'b', 'empty', 'paused', 'gone');
  await interests.note('a', wanting(['1', '2']), 10);
  await interests.note('b', wanting(['2', '3'], 'de'), 10);
  await interests.note('empty', wanting([]), 10);
  await interests.note('paused', wanting(['4'], 'fr'), 10);
  await interests.note('gone', wanting(['5'], 'ja'), 10);
  await pause('paused');
  await members.remove('gone');

  expect(await interests.categoryIds()).toEqual(['1', '2', '3']);
  const { memberIds, languages } = await interests.audience();
  expect([memberIds.sort(), languages.sort()]).toEqual([
    ['a', 'b', 'empty'],
    ['', 'de'],
  ]);
});

hostedTest('noting the same again is no change', async () => {
  const { interests } = await storeWith('a', 'b');
  for (const id of ['a', 'b']) await interests.note(id, wanting(['1']), 10);
  await interests.note('a', wanting(['1']), 20);
  await interests.note('b', wanting(['1'], 'de'), 20);
  expect(await interests.changedSince(15)).toEqual([{ channelId: 'b', ...wanting(['1'], 'de') }]);
});

hostedTest("a member's categories are new when they are back, also after a late note", async () => {
  const ids = ['signs_in', 'is_listed'];
  const { interests, members } = await storeWith(...ids);
  for (const id of ids) {
    await members.pause(await members.get(id), 'unlisted', 10);
    await interests.note(id, wanting(['1']), 11);
  }
  expect(await interests.changedSince(0)).toEqual([]);

  await members.signedIn('signs_in', 'signs_in', 50);
  await members.resume('is_listed', 50);
  const changed = await interests.changedSince(50);
  expect(changed.map(({ channelId }) => channelId).sort()).toEqual(ids.sort());
});

hostedTest('a library is claimed once, sooner if it is in use or not yet matched', async () => {
  const ids = ['asleep', 'long-asleep', 'new', 'paused', 'unmatched', 'used', 'used-just-read'];
  const { interests, pause } = await storeWith(...ids);
  const readAt = { asleep: 50, 'long-asleep': 5, unmatched: 50, used: 50, 'used-just-read': 95 };
  for (const [id, time] of Object.entries(readAt)) {
    await interests.note(id, { ...wanting([]), complete: id !== 'unmatched' }, time);
    await interests.noteLibraryRead(id, time);
  }
  await pause('paused');

  const due = { inUse: ['used', 'used-just-read'], busyBefore: 90, othersBefore: 10 };
  expect(await interests.claimLibraries(due, 1, 100)).toEqual(['used']);
  const claims = await Promise.all([1, 2, 3].map(() => interests.claimLibraries(due, 9, 100)));
  expect(claims.flat().sort()).toEqual(['long-asleep', 'new', 'unmatched']);
});

hostedTest('channels that read and write together each keep to their own rows', async () => {
  const store = await storeWith('a', 'b', 'c');
  const [a, b, c, stranger] = ['a', 'b', 'c', 'stranger'].map(store.channel);
  const stream = (takenAt) => ({
    categoryId: '1',
    takenAt,
    viewers: 2,
    language: 'en',
    rivals: {},
  });
  await Promise.all([
    b.saveRecord('note', 'old'),
    a.saveRecord('note', 'of a'),
    b.saveRecord('note', 'of b'),
    stranger.saveRecord('note', 'none'),
    ...[a, b].flatMap((own) => [own.addOwnStream(stream(1)), own.addOwnStream(stream(5))]),
  ]);
  const notes = await Promise.all([a, b, c, stranger].map((own) => own.record('note')));
  expect(notes).toEqual(['of a', 'of b', null, null]);
  const streams = await Promise.all([a.ownStreams(0), b.ownStreams(3), c.ownStreams(0)]);
  expect(streams).toEqual([[stream(1), stream(5)], [stream(5)], []]);
});
