import { expect } from 'vitest';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';
import { silentProxy } from '../support/silent-proxy.ts';
import { setAudiences, THREE_GAMES } from '../support/twitch.ts';
import { hostedRig } from './hosted-rig.ts';

const servers = serversOfThisFile();

hostedTest.for([
  ['DATABASE_URL', 'postgres'],
  ['REDIS_URL', 'redis'],
])(
  'when %s goes silent, an instance says so, recovers, and can be stopped',
  async ([setting, name]) => {
    const urls = await (await servers()).freshDatabases();
    const proxy = await silentProxy(urls[setting]);
    const env = { ...urls, [setting]: proxy.url };
    const rig = await hostedRig(await servers(), { instances: 1, env });
    const [host] = rig.hosts;
    const streamer = await rig.member('first_streamer');
    const readiness = async () => (await fetch(`${host.origin}/readyz`)).json();

    proxy.cut();
    expect(await readiness()).toMatchObject({ ready: false, [name]: false });
    expect((await streamer.api('POST', '/api/vote/open', {})).status).toBe(500);
    proxy.mend();
    await expect.poll(readiness).toMatchObject({ ready: true });
    setAudiences(rig.simulator, { ...THREE_GAMES, 'Lantern Bay': [0] });
    await streamer.api('POST', '/api/history/collect');
    await expect.poll(async () => (await streamer.ranked())?.[0]).toBe('Orbit Couriers');

    proxy.cut();
    host.child.kill('SIGTERM');
    expect((await host.ended).code).toBe(0);
  },
);

hostedTest(
  'a scheduled scan whose lock is lost asks Twitch no more and stores nothing',
  async () => {
    const audiences = { 'Crowd Royale': Array(730).fill(1) };
    const rig = await hostedRig(await servers(), { instances: 1, audiences });
    const sql = (text: string) => query(rig.env.DATABASE_URL, text);
    const { traffic } = rig.simulator;
    await rig.member('first_streamer');
    const readings = await sql('select * from readings');

    const held = [];
    traffic.forget();
    traffic.fault = ({ path }) =>
      path === '/mock/streams' ? new Promise((answer) => held.push(answer)) : undefined;
    await sql(`update records set value = '0' where name = 'done:scan'`);
    await expect.poll(() => held).toHaveLength(1);
    await sql(
      `select pg_terminate_backend(pid, 10000) from pg_locks where locktype = 'advisory' and granted`,
    );
    held[0]();

    await rig.hosts[0].shows(/lock on .+ was lost/);
    expect(traffic.requests('/mock/streams').filter(({ query }) => query.has('after'))).toEqual([]);
    expect(await sql('select * from readings')).toEqual(readings);
    traffic.fault = () => undefined;
    await expect.poll(() => sql('select * from readings')).not.toEqual(readings);
  },
);

hostedTest(
  'after Redis has restarted empty, the bot stays within what Twitch has counted',
  async () => {
    const { redis } = await servers();
    const rig = await hostedRig(await servers(), { env: { BOT_MESSAGE_LIMIT: '2' } });
    const { chat } = rig.simulator;
    const members = [];
    for (const login of ['one', 'two', 'three']) members.push(await rig.member(login));
    const startedAt = Date.now();
    for (const member of members.slice(0, 2)) await member.ask('!bestgame');
    await redis.stop();
    await redis.start();
    for (const { origin } of rig.hosts) {
      await expect.poll(async () => (await fetch(`${origin}/readyz`)).status).toBe(200);
    }

    chat.say('three', 'a_viewer', '!bestgame');
    const logs = () => rig.hosts.map(({ output }) => output.stderr).join();
    await expect.poll(() => chat.posted.length > 2 || logs().includes('was dropped')).toBe(true);
    expect(Date.now() - startedAt).toBeGreaterThan(30_000);
    expect(await members[0].ask('!opportunities')).toBeDefined();
  },
);
