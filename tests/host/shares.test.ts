import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { HOUR } from '../../src/core/base/clock.ts';
import { connectRedis } from '../../src/store/redis/connect.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { setAudiences, THREE_GAMES } from '../support/twitch.ts';
import { hostedRig } from './hosted-rig.ts';

const servers = serversOfThisFile();
const SMALL = Object.keys(THREE_GAMES);
const numbered = (name: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${name} ${index + 1000}`);
/** Each takes searches of its own. */
const unheardOf = (count: number) =>
  numbered('Quest', count).map((title) => title.replace(/\d/g, (digit) => 'bakomuresi'[digit]));
const each = (names: string[], viewers: number[]) =>
  Object.fromEntries(names.map((name) => [name, viewers]));
const upload = (streamer, titles: string[], name = 'games.txt') =>
  streamer.api('PUT', `/api/library/uploads/${name}`, Buffer.from(titles.join('\n')));

hostedTest(
  'a first scan beyond the allowance works; then every way to rescan says how long to wait',
  async () => {
    const big = numbered('Big', 10);
    const audiences = { ...THREE_GAMES, ...each(big, Array(3210).fill(1)) };
    const rig = await hostedRig(await servers(), { audiences });
    const modest = await rig.member('modest', SMALL);
    const greedy = await rig.member('greedy', big);

    for (const host of rig.hosts) {
      expect(await greedy.api('POST', '/api/history/collect', undefined, host)).toMatchObject({
        status: 429,
        body: {
          message: expect.stringContaining('its share'),
          remedy: expect.stringMatching(/\d+ sec/),
        },
      });
    }
    const trigger = await fetch(
      rig.on(rig.hosts[1], (await greedy.get('/api/links')).hooks.rescan),
    );
    expect([trigger.status, await trigger.text()]).toEqual([
      409,
      expect.stringContaining('its share'),
    ]);
    expect(await greedy.ask('!rescan')).toMatch(/its share.* possible in \d+ seconds/);
    expect(await modest.ask('!rescan')).toContain('Rescan done');

    // The refusal began no pause, so the wait that it named is all.
    const redis = await connectRedis(rig.env.REDIS_URL);
    await redis.del(`allowance:${greedy.id}:measuring`).finally(() => redis.disconnect());
    expect(await greedy.ask('!rescan')).toContain('Rescan done');
  },
);

hostedTest(
  'searching has one allowance on all instances, which costs no other member',
  async () => {
    const rig = await hostedRig(await servers());
    const [greedy, modest] = [await rig.member('greedy'), await rig.member('modest')];
    const search = (streamer, query: string, host = rig.hosts[0]) =>
      streamer.api('GET', `/api/categories?query=${query}`, undefined, host);
    await search(modest, 'Lantern');
    rig.simulator.traffic.forget();

    let answer;
    let times = 0;
    do answer = await search(greedy, `word${times}`, rig.hosts[times++ % 2]);
    while (answer.status === 200 && times < 100);
    expect(answer).toMatchObject({
      status: 429,
      body: { remedy: expect.stringMatching(/\d second/) },
    });
    expect(times).toBeGreaterThan(50);
    expect((await search(greedy, 'Lantern')).body).toHaveLength(1);
    expect((await search(modest, 'Orbit')).body).toHaveLength(1);
  },
);

hostedTest(
  'beside a huge library, a newcomer is matched, scans go on, and the bucket is left for them',
  async () => {
    const ordinary = numbered('Ordinary', 250);
    const audiences = { ...THREE_GAMES, ...each(ordinary, [3, 2]) };
    const rig = await hostedRig(await servers(), {
      audiences,
      instances: 1,
      env: { COLLECTION_INTERVAL: '10' },
    });
    const { traffic } = rig.simulator;
    const modest = await rig.member('modest', SMALL);
    const greedy = await rig.signIn('greedy');
    expect((await upload(greedy, unheardOf(50_000))).status).toBe(200);
    const searches = () => traffic.requests('/mock/search/categories').length;
    await expect.poll(searches).toBeGreaterThan(250);

    const newcomer = await rig.signIn('newcomer');
    await upload(newcomer, ordinary);
    await expect.poll(newcomer.ranked).toHaveLength(250);
    setAudiences(rig.simulator, { ...audiences, 'Lantern Bay': [0] });
    await expect.poll(async () => (await modest.ranked())[0]).toBe('Orbit Couriers');

    const soFar = searches();
    await expect.poll(searches).toBeGreaterThan(soFar);
    const { budget } = await modest.get('/api/status');
    expect(budget.remaining).toBeGreaterThan(budget.limit / 2);
    expect(traffic.requests().filter(({ status }) => status === 429)).toEqual([]);
  },
);

hostedTest(
  'what anybody has just measured is reused, on any instance, and shows as fresh',
  async () => {
    const audiences = { ...THREE_GAMES, Huge: Array(730).fill(1), Deserted: [] };
    const rig = await hostedRig(await servers(), { audiences });
    const { traffic } = rig.simulator;
    const measured = () =>
      [
        ...new Set(
          traffic.requests('/mock/streams').flatMap(({ query }) => query.getAll('game_id')),
        ),
      ].sort();
    const [first, second] = [await rig.signIn('first'), await rig.signIn('second')];
    const ranking = () => second.get('/api/ranking', rig.hosts[1]);
    await upload(first, Object.keys(audiences));
    await expect.poll(first.ranked).toHaveLength(4);

    traffic.forget();
    const titles = Buffer.from(Object.keys(audiences).join('\n'));
    await second.api('PUT', '/api/library/uploads/games.txt', titles, rig.hosts[1]);
    await expect.poll(async () => (await second.get('/api/status')).collector.scanning).toBe(false);
    await expect.poll(async () => (await ranking()).games).toHaveLength(4);
    expect(measured()).toEqual([]);

    // A rescan brings new figures of all but the large category.
    setAudiences(rig.simulator, { ...audiences, 'Lantern Bay': [0] });
    await rig.listensTo(second);
    expect(await second.ask('!rescan')).toMatch(/Orbit Couriers .* new best pick/);
    expect(measured()).toEqual(['1', '2', '3', '5']);
    await expect.poll(async () => (await ranking()).games[0].name).toBe('Orbit Couriers');
    const { takenAt, games } = await ranking();
    expect(games.map(({ measuredAt }) => measuredAt)).toEqual(Array(4).fill(takenAt));

    // Nobody has figures in this language yet.
    rig.simulator.world.streams.at(-1).language = 'de';
    await second.api('PATCH', '/api/settings', { STREAM_LANGUAGE: 'de' });
    await expect.poll(second.ranked).toEqual(['Huge']);
  },
);

hostedTest("beyond its allowance a channel does not ask with the server's Steam key", async () => {
  let asked = 0;
  const steam = createServer((_, response) => {
    asked++;
    const games = [{ appid: 1, name: 'Lantern Bay' }];
    response.end(JSON.stringify({ response: { game_count: 1, games } }));
  }).listen(0, '127.0.0.1');
  await once(steam, 'listening');
  onTestFinished(() => void steam.close().closeAllConnections());
  const env = { STEAM_API_KEY: 'key', STEAM_API_URL: `http://127.0.0.1:${steam.address().port}` };
  const rig = await hostedRig(await servers(), { instances: 1, env });
  const redis = await connectRedis(rig.env.REDIS_URL);
  onTestFinished(() => redis.disconnect());
  const streamer = await rig.signIn('greedy');
  const sources = async () => (await streamer.get('/api/status')).library.sources;
  await streamer.api('PATCH', '/api/settings', { STEAM_USER_ID: '76561197960265770' });
  await expect.poll(streamer.ranked).toEqual(['Lantern Bay']);

  const allowance = `allowance:${streamer.id}:steam`;
  expect(await redis.exists(allowance)).toBe(1);
  await redis.set(allowance, Date.now() + 2 * HOUR);
  const before = asked;
  await upload(streamer, ['Orbit Couriers']);
  await expect
    .poll(sources)
    .toMatchObject([{ games: 1, failure: expect.stringContaining('its share') }, { games: 1 }]);
  expect(asked).toBe(before);

  await redis.del(allowance);
  await streamer.api('POST', '/api/history/collect');
  await expect.poll(sources).toMatchObject([{ games: 1, failure: null }, { games: 1 }]);
});
