import { expect } from 'vitest';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig } from './hosted-rig.ts';

const servers = serversOfThisFile();

hostedTest(
  'a relay pairs by its code, re-reads on request, is replaced by a new one, and is cut off',
  async () => {
    const rig = await hostedRig(await servers());
    const [one, other] = rig.hosts;
    const streamer = await rig.signIn('first_streamer');
    const dashboards = await Promise.all(rig.hosts.map(streamer.dashboardOn));
    const shown = () =>
      dashboards.map(({ ofType }) =>
        ofType('status')
          .at(-1)
          ?.relays.map(({ online }) => online),
      );
    const startRelay = () => rig.start(['relay', other.origin, '--name', 'Attic PC']);

    rig.setTitles(['Lantern Bay']);
    const first = startRelay();
    const [, code] = await first.shows(/the code (\S+)/);
    expect((await streamer.api('POST', '/api/relay/pair', { code: 'AAAA-AAAA' })).status).toBe(400);
    await streamer.api('POST', '/api/relay/pair', { code: code.toLowerCase() }, one);
    await expect.poll(shown).toEqual([[true], [true]]);
    await expect.poll(streamer.ranked).toEqual(['Lantern Bay']);

    rig.setTitles(['Lantern Bay', 'Orbit Couriers']);
    await rig.listensTo(streamer);
    expect(await streamer.ask('!rescan')).toContain('Rescan done');
    expect(await streamer.ranked()).toContain('Lantern Bay');
    await expect.poll(streamer.ranked).toHaveLength(2);

    const second = startRelay();
    expect(await first.ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('taken over'),
    });
    const [{ id }] = (await streamer.get('/api/status')).relays;
    expect((await streamer.api('POST', `/api/relay/${id}/refresh`, undefined, one)).status).toBe(
      204,
    );

    second.child.kill('SIGKILL');
    await expect.poll(shown).toEqual([[false], [false]]);
    expect(await streamer.api('POST', `/api/relay/${id}/refresh`)).toMatchObject({
      status: 409,
      body: { message: expect.stringContaining('Attic PC is offline') },
    });

    const third = startRelay();
    await third.shows(/Sent 2 games/);
    await streamer.api('DELETE', `/api/relay/${id}`, undefined, one);
    expect(await third.ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no longer paired'),
    });
    await expect.poll(streamer.ranked).toEqual([]);
    await expect.poll(shown).toEqual([[], []]);
  },
);

hostedTest(
  '!rescan says that a relay is offline, and ranks the games that it sent last',
  async () => {
    const rig = await hostedRig(await servers(), { instances: 1 });
    const streamer = await rig.signIn('first_streamer');
    const relay = rig.start(['relay', rig.hosts[0].origin]);
    await streamer.api('POST', '/api/relay/pair', {
      code: (await relay.shows(/the code (\S+)/))[1],
    });
    await expect.poll(streamer.ranked).toHaveLength(3);
    relay.child.kill('SIGKILL');
    await expect
      .poll(async () => (await streamer.get('/api/status')).relays)
      .toMatchObject([{ online: false }]);
    await rig.listensTo(streamer);

    expect(await streamer.ask('!rescan')).toMatch(/Lantern Bay.*1 library could not be read again/);
  },
);

hostedTest("a relay's games can be starred and played, by their own streamer alone", async () => {
  const rig = await hostedRig(await servers());
  const streamer = await rig.signIn('first_streamer');
  const other = await rig.signIn('second_streamer');
  const library = [
    { app_name: 'Wren', title: 'Lantern Bay', runner: 'legendary' },
    { app_name: 'x?arg=--run', title: 'Orbit Couriers', runner: 'legendary' },
  ];
  rig.setTitles([JSON.stringify({ library })]);
  const relay = rig.start(['relay', rig.hosts[0].origin]);
  await streamer.api('POST', '/api/relay/pair', { code: (await relay.shows(/the code (\S+)/))[1] });
  await expect.poll(streamer.ranked).toHaveLength(2);

  await streamer.api('PATCH', '/api/library/games', { keys: ['epic:Wren'], starred: true });
  expect((await streamer.get('/api/ranking/mine')).games).toMatchObject([
    { starred: true, play: { url: 'heroic://launch/legendary/Wren' } },
    { starred: false, play: null },
  ]);
  await streamer.api('PATCH', '/api/settings', { STARRED_ONLY: 'true' });
  await expect.poll(streamer.ranked).toEqual(['Lantern Bay']);
  expect((await other.get('/api/ranking/mine')).games).toEqual([]);
  expect((await other.get('/api/verdicts')).games).toEqual([]);
});
