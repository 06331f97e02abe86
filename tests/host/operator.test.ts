import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HOUR, isoTime } from '../../src/core/base/clock.ts';
import { commandRig } from '../support/command.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig } from './hosted-rig.ts';
import { chatOf, logOf, pauseOf, restart, subscriptionsOf } from './operating.ts';
import { rowsOf } from './stored-rows.ts';

const servers = serversOfThisFile();

test('on a PC, the commands of a server say what they are for', async () => {
  const { run } = await commandRig();
  expect(await run(['members', 'list'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('DATABASE_URL is not set'),
  });
});

hostedTest('only a listed channel can join, and nothing of another is kept', async () => {
  const env = { ALLOWED_CHANNELS: 'First_Streamer' };
  const rig = await hostedRig(await servers(), { instances: 1, env });
  await rig.member('first_streamer');

  const { callback, cookie } = await rig.consent('stranger');
  const answer = await fetch(callback, { headers: { cookie }, redirect: 'manual' });
  expect([answer.status, answer.headers.getSetCookie()]).toEqual([403, []]);
  expect(await rowsOf(rig, rig.simulator.world.user('stranger').id)).toEqual([]);
  const holders = rig.simulator.tokens.outstanding().map(({ user }) => user?.login);
  expect(holders).not.toContain('stranger');
  expect(logOf(rig)()).not.toContain('stranger');
});

hostedTest('a member who is no longer listed is paused, until they are again', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const [listed, dropped] = [await rig.member('listed'), await rig.member('dropped')];
  await restart(rig, { ALLOWED_CHANNELS: listed.id });
  await expect.poll(logOf(rig)).toMatch(/Paused .*dropped.*ALLOWED_CHANNELS/);
  await expect.poll(subscriptionsOf(rig, dropped)).toEqual([]);
  expect(await pauseOf(await rig.signIn('dropped'))()).toMatchObject({
    message: expect.stringContaining('no longer on'),
  });
  expect(await rig.json(['members', 'list'], rig.env)).toMatchObject([
    { id: listed.id, login: 'listed', state: 'active', paused: null },
    { login: 'dropped', state: 'paused', paused: { cause: 'unlisted' } },
  ]);

  await restart(rig, { ALLOWED_CHANNELS: `${listed.id}, @Dropped` });
  await expect.poll(chatOf(dropped)).toMatchObject({ state: 'connected' });
  await rig.listensTo(dropped);
  expect(await dropped.ask('!bestgame')).toContain('Lantern Bay');
});

hostedTest('removing a member reaches the running instances', async () => {
  const rig = await hostedRig(await servers());
  const [goes, stays] = [await rig.member('goes'), await rig.member('stays')];
  const overlays = await Promise.all(rig.hosts.map(goes.overlayOn));

  expect(await rig.run(['members', 'remove', 'stays', 'nobody'], rig.env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('No member is called "nobody"'),
  });
  expect(await rig.json(['members', 'remove', 'GOES', goes.id], rig.env)).toEqual([
    { id: goes.id, login: 'goes' },
  ]);
  await Promise.all(overlays.map(({ closed }) => closed));
  expect(await rowsOf(rig, goes.id)).toEqual([]);
  expect(subscriptionsOf(rig, goes)()).toEqual([]);
  expect((await goes.api('GET', '/api/ranking')).status).toBe(401);
  expect((await rig.run(['members'], rig.env)).stdout).toMatch(
    new RegExp(`^Id .*\n${stays.id} +stays +[\\d-]{10} +active\n$`),
  );
});

hostedTest("history goes in and out of a server's database, without its members", async () => {
  const audiences = { 'Lantern Bay': [9, 8], 'Quiet Gem': [] };
  const rig = await hostedRig(await servers(), { audiences });
  const streamer = await rig.member('first_streamer', ['Lantern Bay']);
  await streamer.api(
    'PUT',
    '/api/library/uploads/more.txt',
    Buffer.from('Quiet Gem\nSecret Title'),
  );
  const opportunities = (host) => async () =>
    (await streamer.api('GET', '/api/opportunities', undefined, host)).text;
  for (const host of rig.hosts) {
    await expect
      .poll(async () => JSON.stringify(await streamer.get('/api/games/2', host)))
      .toContain('Quiet Gem');
    await streamer.overlayOn(host);
    expect(await opportunities(host)()).not.toContain('Quiet Gem');
  }

  const file = join(rig.dir, 'history.csv');
  const rows = Array.from(
    { length: 40 },
    (_, index) => `${isoTime(Date.now() - (index + 1) * HOUR)},2,Quiet Gem,80,2`,
  );
  rows.push(`${isoTime(Date.now() - HOUR)},77,Odd\0 Name,1,1`);
  writeFileSync(file, ['taken_at,game_id,game_name,viewers,streams', ...rows].join('\n'));
  expect(await rig.json(['history', 'import', file], rig.env)).toMatchObject({ added: 41 });
  for (const host of rig.hosts) await expect.poll(opportunities(host)).toContain('Quiet Gem');

  await rig.run(['history', 'export', file], rig.env);
  const exported = readFileSync(file, 'utf8');
  expect(exported.match(/Quiet Gem,80,2/g)).toHaveLength(40);
  expect(exported).toContain('Lantern Bay,17,2');
  expect(exported).not.toMatch(new RegExp(`first_streamer|Secret Title|,${streamer.id},`));
});
