import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { sum } from '../../src/core/base/lists.ts';
import { connectRedis } from '../../src/store/redis/connect.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig, secret } from './hosted-rig.ts';
import { rowsOf } from './stored-rows.ts';

const servers = serversOfThisFile();

/** A Steam that answers only when it is told to. */
async function slowSteam() {
  const waiting = [];
  const server = createServer((_, response) => waiting.push(response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const games = [{ appid: 1, name: 'Private Garden', playtime_forever: 5 }];
  return {
    waiting,
    env: { STEAM_API_KEY: 'key', STEAM_API_URL: `http://127.0.0.1:${server.address().port}` },
    answer: () => waiting[0].end(JSON.stringify({ response: { game_count: 1, games } })),
  };
}

async function scansEndedOn({ env }, { origin }) {
  const headers = { authorization: `Bearer ${env.ADMIN_TOKEN}` };
  const text = await (await fetch(`${origin}/metrics`, { headers })).text();
  return sum([...text.matchAll(/scan_seconds_count\S* (\d+)/g)].map(([, count]) => Number(count)));
}

hostedTest.for([false, true])(
  'a scan that is under way at Leave stores nothing (joining again at once: %s)',
  async (joinsAgain) => {
    const steam = await slowSteam();
    const rig = await hostedRig(await servers(), { env: { ...steam.env, ADMIN_TOKEN: secret() } });
    const [one, other] = rig.hosts;
    const streamer = await rig.member('first_streamer');
    await streamer.api('PATCH', '/api/settings', { STEAM_USER_ID: '76561197960265770' }, other);
    await expect.poll(() => steam.waiting).toHaveLength(1);
    const overlay = await streamer.overlayOn(other);
    const before = await scansEndedOn(rig, other);

    await streamer.api('DELETE', '/api/channel', undefined, one);
    await overlay.closed;
    if (joinsAgain) await rig.listensTo(await rig.signIn('first_streamer'));
    rig.simulator.traffic.forget();
    steam.answer();
    await expect.poll(() => scansEndedOn(rig, other)).toBeGreaterThan(before);

    const rows = await rowsOf(rig, streamer.id);
    expect(JSON.stringify(rows)).not.toMatch(/Private Garden|Lantern Bay/);
    expect(rows.length > 0).toBe(joinsAgain);
    expect(rig.simulator.traffic.requests('/mock/games')).toEqual([]);
    expect(steam.waiting).toHaveLength(1);
  },
);

hostedTest("Leave clears the channel's keys in Redis, and nobody else's", async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const [goes, stays] = [await rig.member('goes'), await rig.member('stays')];
  const redis = await connectRedis(rig.env.REDIS_URL);
  onTestFinished(() => redis.disconnect());
  for (const streamer of [goes, stays]) {
    await streamer.ask('!bestgame');
    await streamer.api('POST', '/api/vote/open', { seconds: 600 });
  }
  const keysOf = async ({ id }) =>
    (await redis.keys('*')).filter((key) => key.split(':')[2] === id);
  expect(await keysOf(goes)).toContain(`bestgame:vote:${goes.id}`);

  await goes.api('DELETE', '/api/channel');
  expect((await keysOf(goes)).filter((key) => /vote|said/.test(key))).toEqual([]);
  expect(await keysOf(stays)).toContain(`bestgame:vote:${stays.id}`);
});
