import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { expect, onTestFinished } from 'vitest';
import { createMetrics } from '../../src/app/metrics.ts';
import { MINUTE, SECOND } from '../../src/core/base/clock.ts';
import { openInstance } from '../../src/host/instance.ts';
import { startHost } from '../../src/host/server.ts';
import { parseSettings } from '../../src/settings/definitions.ts';
import { openBus } from '../../src/store/redis/bus.ts';
import { connectRedis } from '../../src/store/redis/connect.ts';
import { fakeClock } from '../support/fake-clock.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';
import { setAudiences, THREE_GAMES } from '../support/twitch.ts';
import { hostedRig, secret } from './hosted-rig.ts';

const servers = serversOfThisFile();
const REORDERED = { ...THREE_GAMES, 'Lantern Bay': [0] };

async function sleepyRig({ instances = 1, env = {}, audiences = THREE_GAMES } = {}) {
  const rig = await hostedRig(await servers(), {
    instances,
    audiences,
    env: { ADMIN_TOKEN: secret(), ...env },
  });
  const sql = (text: string) => query(rig.env.DATABASE_URL, text);

  async function channelsOn({ origin } = rig.hosts[0]) {
    const headers = { authorization: `Bearer ${rig.env.ADMIN_TOKEN}` };
    const metrics = await (await fetch(`${origin}/metrics`, { headers })).text();
    return Number(/^bestgame_channels (\d+)/m.exec(metrics)[1]);
  }

  /** A new instance holds no channel. */
  async function restart() {
    rig.hosts[0].child.kill('SIGTERM');
    await rig.hosts[0].ended;
    rig.hosts[0] = await rig.startInstance(0);
    await expect.poll(rig.shardStates).toEqual(['enabled']);
  }

  const done = "channel_id = 'host' and name = 'done:scan'";
  const makeScanDue = () => sql(`update records set value = '0' where ${done}`);
  async function scan() {
    await makeScanDue();
    await expect.poll(() => sql(`select 1 from records where ${done} and value = '0'`)).toEqual([]);
  }
  return { ...rig, sql, channelsOn, restart, makeScanDue, scan };
}

hostedTest('a scan, ordinary chat and a wrong link wake nobody, and a command does', async () => {
  const rig = await sleepyRig();
  const [one, two] = [await rig.member('one'), await rig.member('two')];
  await one.api('PATCH', '/api/commands/bestgame', { name: 'pick', aliases: ['Wahl'] });
  await rig.restart();

  setAudiences(rig.simulator, REORDERED);
  await rig.scan();
  for (const text of ['hello', '!lurk', '!pick', '1']) rig.simulator.chat.say(two.login, 'a', text);
  rig.simulator.chat.say(one.login, 'a', '!bestgame');
  for (const token of [`${two.id}.wrong`, `${two.id}.`, two.id]) {
    expect((await fetch(`${rig.hosts[0].origin}/overlay/${token}`)).status).toBe(404);
  }
  expect(await rig.channelsOn()).toBe(0);

  expect(await one.ask('!WAHL')).toMatch(/^[^]{0,40}Orbit Couriers/);
  expect(await rig.channelsOn()).toBe(1);
  expect(rig.simulator.chat.posted).toHaveLength(1);
});

hostedTest('a channel sleeps once nothing uses it, and wakes as it was', async () => {
  const rig = await sleepyRig({ env: { COLLECTION_INTERVAL: '86400' } });
  const [watched, voting, idle] = [
    await rig.member('watched'),
    await rig.member('voting'),
    await rig.member('idle'),
  ];
  // An instance in this process, whose time can be moved.
  const fake = fakeClock();
  const clock = { ...fake, now: () => Math.floor(fake.now()) };
  const variables = { ...rig.env, TWURPLE_MOCK_API_PORT: String(rig.simulator.port), PORT: '0' };
  const log = { debug() {}, info() {}, warn() {}, error() {}, forRequest: () => log };
  const telemetry = createMetrics();
  const instance = await openInstance({
    settings: parseSettings(variables),
    clock,
    log,
    telemetry,
  });
  const server = await startHost(instance, variables, telemetry);
  onTestFinished(() => server.drain().then(() => instance.store.close()));
  const host = { origin: `http://127.0.0.1:${server.port}` };
  async function channelsLater() {
    clock.jump(MINUTE);
    await clock.advance(5 * SECOND);
    return rig.channelsOn(host);
  }

  const overlay = await watched.overlayOn(host);
  await voting.api('POST', '/api/vote/open', { seconds: 1800 }, host);
  const before = await idle.get('/api/ranking', host);
  expect(await rig.channelsOn(host)).toBe(3);
  await expect.poll(channelsLater).toBe(2);
  expect(await channelsLater()).toBe(2);

  overlay.socket.close();
  await voting.api('POST', '/api/vote/cancel', undefined, host);
  await expect.poll(channelsLater).toBe(0);
  expect(await idle.get('/api/ranking', host)).toEqual(before);
});

hostedTest(
  'a new instance counts the ballots of a vote that is open, and shows the pulse',
  async () => {
    const rig = await sleepyRig();
    const streamer = await rig.member('one');
    const { chat } = rig.simulator;
    await streamer.api('PATCH', '/api/settings', { PULSE_WINDOW: '0' });
    const overlay = await streamer.overlayOn(rig.hosts[0]);
    chat.say(streamer.login, 'a', 'stay');
    await expect.poll(() => overlay.ofType('pulse').at(-1).for).toBe(1);
    await streamer.api('POST', '/api/vote/open', { seconds: 600 });
    await rig.restart();

    expect(await rig.channelsOn()).toBe(1);
    chat.say(streamer.login, 'a', '2');
    const votes = async () => (await streamer.get('/api/vote')).options.map(({ votes }) => votes);
    await expect.poll(votes).toEqual([0, 1, 0]);
    expect(await streamer.get('/api/pulse')).toMatchObject({ for: 1 });
  },
);

hostedTest('every instance shows the same moves after a scan', async () => {
  const rig = await sleepyRig({ instances: 2 });
  const streamer = await rig.member('one');
  const overlays = await Promise.all(rig.hosts.map(streamer.overlayOn));
  setAudiences(rig.simulator, REORDERED);
  await rig.scan();
  for (const overlay of overlays) {
    await expect
      .poll(() => overlay.ofType('ranking').at(-1).games[0])
      .toMatchObject({ name: 'Orbit Couriers', rank: 1, previousRank: 2 });
  }
});

hostedTest("every instance shows that a scan has failed, a member's or the server's", async () => {
  const rig = await sleepyRig({ instances: 2 });
  const [one, two] = [await rig.member('one'), await rig.member('two')];
  const failing = async (streamer) =>
    Promise.all(
      rig.hosts.map(
        async (host) => (await streamer.get('/api/status', host)).collector.problem !== null,
      ),
    );
  const dashboards = await Promise.all(rig.hosts.map(two.dashboardOn));

  await one.api('DELETE', '/api/library/uploads/games.txt');
  await expect.poll(() => failing(one)).toEqual([true, true]);
  expect(await failing(two)).toEqual([false, false]);

  const { traffic } = rig.simulator;
  traffic.fault = ({ path }) => (path.endsWith('/streams') ? 400 : undefined);
  await rig.makeScanDue();
  await expect.poll(() => failing(two)).toEqual([true, true]);
  for (const { ofType } of dashboards) {
    await expect.poll(() => ofType('status').at(-1).collector.problem).toContain('Twitch');
  }

  traffic.fault = () => undefined;
  await rig.scan();
  await expect.poll(() => failing(two)).toEqual([false, false]);
});

hostedTest("a sleeping member's library is read, matched and measured without them", async () => {
  const rig = await sleepyRig();
  const streamer = await rig.member('one', ['Orbit Couriers']);
  await rig.restart();
  await rig.sql(
    `update records set value = replace(value, 'Orbit Couriers', 'Lantern Bay') where name = 'uploads';
     update interests set read_at = 1`,
  );
  await expect
    .poll(() => rig.sql("select 1 from readings where category_id = '1'"))
    .toHaveLength(1);
  await expect.poll(() => rig.channelsOn()).toBe(0);
  expect(await streamer.ask('!bestgame')).toContain('Lantern Bay');
});

hostedTest('a scan does not wait for a library that cannot be matched', async () => {
  const rig = await sleepyRig({ env: { COLLECTION_INTERVAL: '2' } });
  const [small, large] = [await rig.member('small'), await rig.signIn('large')];
  rig.simulator.traffic.fault = ({ path }) => (/games|search/.test(path) ? 'hang' : undefined);
  const titles = Array.from({ length: 3000 }, (_, index) => `Cartridge ${index}`);
  await large.api('PUT', '/api/library/uploads/games.txt', Buffer.from(titles.join('\n')));
  for (const [audiences, best] of [
    [REORDERED, 'Orbit Couriers'],
    [THREE_GAMES, 'Lantern Bay'],
  ] as const) {
    setAudiences(rig.simulator, audiences);
    await expect.poll(async () => (await small.ranked())[0]).toBe(best);
  }
});

hostedTest('an instance that is stopped while a channel wakes still answers', async () => {
  const rig = await sleepyRig();
  const streamer = await rig.member('one');
  await rig.restart();
  const blocker = new pg.Client(rig.env.DATABASE_URL);
  await blocker.connect();
  await blocker.query('begin; lock table matches');
  rig.simulator.chat.say(streamer.login, 'a', '!bestgame');
  await expect.poll(() => rig.sql('select 1 from pg_locks where not granted')).not.toEqual([]);

  rig.hosts[0].child.kill('SIGTERM');
  await expect.poll(() => rig.shardStates()).not.toContain('enabled');
  await blocker.end();
  await rig.hosts[0].ended;
  expect(rig.simulator.chat.posted).toHaveLength(1);
});

hostedTest('catching up with new categories gives way to a scan that is due', async () => {
  const audiences = { ...THREE_GAMES, Huge: Array(2000).fill(1) };
  const rig = await sleepyRig({ audiences });
  await rig.member('one', ['Lantern Bay']);
  await rig.restart();
  const { traffic } = rig.simulator;
  const pagesOfHuge = () =>
    traffic.requests('/mock/streams').filter(({ query }) => query.has('game_id', '4'));
  const catchUp = () => rig.sql("update records set value = '0' where name = 'done:catch-up'");
  const scanned = (time: number) =>
    `update records set value = jsonb_set(value::jsonb, '{takenAt}', '${time}') where name = 'sharedScan'`;

  await rig.sql(
    `${scanned(1)}; update interests set category_ids = '1,4', changed_at = ${Date.now()}`,
  );
  await catchUp();
  await expect
    .poll(() => rig.sql("select 1 from records where name = 'done:catch-up' and value = '0'"))
    .toEqual([]);
  expect(pagesOfHuge()).toEqual([]);

  await rig.sql(scanned(Date.now()));
  await catchUp();
  await expect
    .poll(() => rig.sql("select 1 from readings where category_id = '4'"))
    .toHaveLength(1);
});

hostedTest(
  "an instance that starts beside another's overlays holds none of their channels",
  async () => {
    const rig = await sleepyRig();
    const streamer = await rig.member('one');
    await streamer.overlayOn(rig.hosts[0]);
    const second = await rig.startInstance(1);
    expect(await rig.channelsOn(second)).toBe(0);
    await expect.poll(async () => (await streamer.get('/api/status', second)).overlays).toBe(1);
  },
);

hostedTest(
  'an instance that is stopped takes its overlays out of the count as it goes',
  async () => {
    const rig = await sleepyRig({ instances: 2 });
    const streamer = await rig.member('one');
    await Promise.all([1, 2, 3].map(() => streamer.overlayOn(rig.hosts[1])));
    const overlays = async () => (await streamer.get('/api/status')).overlays;
    await expect.poll(overlays).toBe(3);

    const redis = await connectRedis(rig.env.REDIS_URL);
    const bus = await openBus(redis, rig.env.REDIS_URL);
    onTestFinished(() => (bus.close(), redis.disconnect()));
    const counts = new Map();
    bus.onMessage(({ kind, from, overlays }) => kind === 'presence' && counts.set(from, overlays));
    const announced = () => [...counts.values()].flatMap(Object.values);
    await streamer.overlayOn(rig.hosts[1]);
    await expect.poll(announced).toEqual([[4, 4]]);

    rig.hosts[1].child.kill('SIGTERM');
    await rig.hosts[1].ended;
    await expect.poll(announced).toEqual([]);
    await expect.poll(overlays).toBe(0);
    expect(rig.hosts[1].output.stderr).not.toContain('Connection is closed');
  },
);

hostedTest("a member's slow scan keeps nobody else's library from being read", async () => {
  const rig = await sleepyRig();
  const slow = [await rig.member('slow1'), await rig.member('slow2')];
  const other = await rig.member('other', ['Orbit Couriers']);
  let answer;
  const held = new Promise((resolve) => (answer = resolve));
  onTestFinished(() => answer());
  // Many pages, each within its deadline, so that the scans outlast the test.
  setAudiences(rig.simulator, { ...THREE_GAMES, 'Orbit Couriers': Array(3000).fill(1) });
  rig.simulator.traffic.fault = ({ query }) =>
    query.has('game_id') ? Promise.race([held, setTimeout(5 * SECOND)]) : undefined;
  const scanning = () =>
    Promise.all(slow.map(async ({ get }) => (await get('/api/status')).collector.scanning));
  for (const { api } of slow) await api('POST', '/api/history/collect');
  await expect.poll(scanning).toEqual([true, true]);

  await rig.sql(
    `update records set value = replace(value, 'Orbit Couriers', 'Lantern Bay')
       where name = 'uploads' and channel_id = '${other.id}';
     update interests set read_at = case channel_id when '${other.id}' then 2 else 1 end`,
  );
  await expect.poll(other.ranked).toEqual(['Lantern Bay']);
  expect(await scanning()).toEqual([true, true]);
});
