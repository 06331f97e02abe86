import { expect } from 'vitest';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { setAudiences, THREE_GAMES } from '../support/twitch.ts';
import { BOT, hostedRig, secret } from './hosted-rig.ts';

const servers = serversOfThisFile();
const REORDERED = { ...THREE_GAMES, 'Lantern Bay': [0] };
const firstOn =
  ({ ofType }) =>
  () =>
    ofType('ranking').at(-1)?.games[0]?.name;

hostedTest(
  'a command at one instance gets one reply, and moves an overlay on the other',
  async () => {
    const rig = await hostedRig(await servers(), { env: { ADMIN_TOKEN: secret() } });
    const { chat, eventSub } = rig.simulator;
    const streamer = await rig.member('first_streamer');
    const { reading, other } = await rig.sidesOf(streamer);
    const overlay = await streamer.overlayOn(other);

    setAudiences(rig.simulator, REORDERED);
    expect(await streamer.ask('!rescan')).toMatch(/Orbit Couriers .* new best pick/);
    await expect.poll(firstOn(overlay)).toBe('Orbit Couriers');
    eventSub.deliver(chat.posted.at(-1).parent);
    await streamer.ask('!besttime');
    expect(chat.posted.map(({ from }) => from.login)).toEqual([BOT, BOT, BOT]);

    // The vote is opened on one instance, and chat reaches the other.
    await streamer.api('POST', '/api/vote/open', { seconds: 600 }, other);
    await expect.poll(async () => (await streamer.get('/api/vote', reading)).open).toBe(true);
    for (const [viewer, text] of [
      ['a', '1'],
      ['b', '2'],
      ['a', '2'],
      ['c', 'stay'],
    ]) {
      chat.say(streamer.login, viewer, text);
    }
    await expect
      .poll(() =>
        overlay
          .ofType('vote')
          .at(-1)
          .options.map(({ votes }) => votes),
      )
      .toEqual([0, 2, 0]);
    await expect.poll(() => overlay.ofType('pulse').at(-1).for).toBe(1);

    await streamer.api(
      'PATCH',
      '/api/commands/bestgame',
      { name: 'pick', template: 'Spot: {position}' },
      other,
    );
    await streamer.api('PATCH', '/api/settings', { USUAL_VIEWERS: '3' }, other);
    await expect
      .poll(async () => (await streamer.get('/api/ranking', reading)).usualViewers)
      .toBe(3);
    expect(await streamer.ask('!pick')).toContain('2nd of 4');

    await streamer.api('POST', '/api/overlay/rotate', undefined, reading);
    expect(await overlay.closed).toBe(4001);
    expect(chat.dropped).toEqual([]);
  },
);

hostedTest.each([0, 1])(
  'after kill -9 of instance %i, no shard stays dead and scans go on',
  async (victim) => {
    const rig = await hostedRig(await servers(), { env: { COLLECTION_INTERVAL: '2' } });
    const streamer = await rig.member('first_streamer');
    const survivor = rig.hosts[1 - victim];
    // Once with Twitch's word of it, and once without.
    rig.simulator.eventSub.conduits.losesShardEvents = victim === 0;

    rig.hosts[victim].child.kill('SIGKILL');
    await expect.poll(rig.shardStates).toEqual(['enabled']);
    setAudiences(rig.simulator, REORDERED);
    await expect
      .poll(() => streamer.ranked(survivor))
      .toEqual(['Orbit Couriers', 'Lantern Bay', 'Crowd Royale']);
    expect(await streamer.ask('!bestgame')).toContain('Orbit Couriers');

    await rig.startInstance(victim);
    await expect.poll(rig.shardStates).toEqual(['enabled', 'enabled']);
    expect(rig.simulator.eventSub.conduits.all.size).toBe(1);
  },
);

hostedTest('a drained instance has handed over its shard before it ends', async () => {
  // With no sign-in stored beforehand, all three find an empty database and migrate it at once.
  const rig = await hostedRig(await servers(), { instances: 3, botSignedIn: false });
  await expect.poll(rig.shardStates).toEqual(['enabled', 'enabled', 'enabled']);
  for (const left of [2, 1]) {
    rig.hosts[left].child.kill('SIGTERM');
    const { code, stderr } = await rig.hosts[left].ended;
    expect([code, rig.shardStates()]).toEqual([0, Array(left).fill('enabled')]);
    expect(
      stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).msg),
    ).toContain('Draining.');
  }
});

hostedTest.each(['redis', 'postgres'])(
  'a restart of %s loses no stored data, and needs none of ours',
  async (name) => {
    const engine = (await servers())[name];
    const rig = await hostedRig(await servers());
    const streamer = await rig.member('first_streamer');
    await streamer.api('PATCH', '/api/settings', { USUAL_VIEWERS: '3' });
    const overlays = await Promise.all(rig.hosts.map(streamer.overlayOn));
    const readiness = async () =>
      Promise.all(rig.hosts.map(async ({ origin }) => (await fetch(`${origin}/readyz`)).status));

    await engine.stop();
    await expect.poll(readiness).toEqual([503, 503]);
    expect((await fetch(`${rig.hosts[0].origin}/healthz`)).status).toBe(200);
    await engine.start();
    await expect.poll(readiness).toEqual([200, 200]);

    setAudiences(rig.simulator, REORDERED);
    await streamer.ask('!rescan');
    for (const overlay of overlays) await expect.poll(firstOn(overlay)).toBe('Orbit Couriers');
    expect(await streamer.get('/api/ranking')).toMatchObject({ usualViewers: 3 });
  },
);

hostedTest(
  'a scan measures each category once, in each language, and leaves out each own stream',
  async () => {
    const rig = await hostedRig(await servers(), { env: { COLLECTION_INTERVAL: '3' } });
    const [one, two] = [
      await rig.member('one', ['Lantern Bay', 'Orbit Couriers']),
      await rig.member('two', ['Lantern Bay', 'Crowd Royale']),
    ];
    await two.api('PATCH', '/api/settings', { STREAM_LANGUAGE: 'de' });
    rig.simulator.world.streams.push({
      userId: one.id,
      categoryId: '1',
      viewers: 50,
      language: 'de',
    });
    const figures = (streamer) => async () =>
      (await streamer.get('/api/ranking')).games.map(({ name, viewers }) => [name, viewers]);
    await expect.poll(figures(two)).toEqual([['Lantern Bay', 50]]);
    await expect.poll(async () => (await one.get('/api/ranking')).usualViewers).toBe(50);
    expect(await figures(one)()).toEqual([
      ['Lantern Bay', 27],
      ['Orbit Couriers', 7],
    ]);

    await expect.poll(async () => (await two.get('/api/status')).collector.scanning).toBe(false);
    rig.simulator.traffic.forget();
    const lists = () =>
      rig.simulator.traffic
        .requests('/mock/streams')
        .filter(({ query }) => query.has('game_id'))
        .map(({ query }) => query.getAll('game_id').sort());
    await expect.poll(() => lists().slice(-2)).toEqual(Array(2).fill(['1', '2', '3']));
  },
);

hostedTest('history that one instance adds counts on the other', async () => {
  const rig = await hostedRig(await servers(), { env: { COLLECTION_INTERVAL: '5' } });
  const streamer = await rig.member('first_streamer');
  const overlays = await Promise.all(rig.hosts.map(streamer.overlayOn));
  await Promise.all(overlays.map(({ roundTrip }) => roundTrip()));
  const lengths = () => overlays.map(({ ofType }) => ofType('opportunities').at(-1).longestHistory);
  const longest = Math.max(...lengths());
  await expect.poll(lengths).toSatisfy(([one, other]) => one === other && one > longest);
});
