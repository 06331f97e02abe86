import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { openPostgresStore } from '../../src/store/postgres.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig } from './hosted-rig.ts';

const servers = serversOfThisFile();
const NAMES_LIMIT = expect.stringContaining('80,000 games');
const titles = (count: number) =>
  Array.from({ length: count }, (_, index) => `Game ${index + 1000}`);
const games = (count: number) =>
  titles(count).map((name) => ({
    platform: 'list',
    appId: name,
    name,
    playtimeMinutes: null,
    lastPlayed: null,
    installed: null,
  }));

async function limitRig(env = {}) {
  const rig = await hostedRig(await servers(), { instances: 1, env });
  const { origin } = rig.hosts[0];
  const streamer = await rig.signIn('first_streamer');
  const send = (method: string, path: string, body: string, token = '') =>
    fetch(origin + path, {
      method,
      body,
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    });

  async function pairRelay() {
    const { code, token } = await (await send('POST', '/relay/pair', '{"name":"Den PC"}')).json();
    await streamer.api('POST', '/api/relay/pair', { code });
    return async (list) => {
      const answer = await send('PUT', '/relay/games', JSON.stringify(list), token);
      return { status: answer.status, text: await answer.text() };
    };
  }
  /** As a version with no limit would have left it. */
  async function storeUpload(count: number) {
    const key = Buffer.from(rig.env.TOKEN_ENCRYPTION_KEY, 'hex');
    const store = await openPostgresStore(rig.env.DATABASE_URL, key);
    await store.channel(streamer.id).saveRecord('uploads', [['old.txt', games(count)]]);
    await store.close();
  }
  return {
    ...rig,
    streamer,
    pairRelay,
    storeUpload,
    upload: (name: string, count: number) =>
      streamer.api('PUT', `/api/library/uploads/${name}`, Buffer.from(titles(count).join('\n'))),
    sources: async () =>
      Object.fromEntries(
        (await streamer.get('/api/status')).library.sources.map((one) => [one.name, one]),
      ),
  };
}

hostedTest(
  'relays and files share one limit, and a refusal names it and loses nothing',
  async () => {
    const { pairRelay, upload, sources } = await limitRig();
    const relay = await pairRelay();
    expect((await relay(games(30_001))).status).toBe(204);
    expect(await upload('list.txt', 50_000)).toMatchObject({
      status: 413,
      text: expect.stringMatching(/80,000 games.*list.txt has 50,000 games beside 30,001/),
    });
    expect((await upload('list.txt', 49_999)).status).toBe(200);

    expect(await relay(games(30_002))).toEqual({ status: 413, text: NAMES_LIMIT });
    // A relay of the first release shows only the status, so the dashboard has the rest.
    await expect.poll(sources).toMatchObject({
      'Den PC': { games: 30_001, warnings: [NAMES_LIMIT] },
      'list.txt': { games: 49_999 },
    });
    expect((await relay(games(5))).status).toBe(204);
    await expect.poll(sources).toMatchObject({ 'Den PC': { games: 5, warnings: [] } });
  },
);

hostedTest('a list too long to be read is refused in the same words', async () => {
  const { pairRelay, sources } = await limitRig();
  const relay = await pairRelay();
  // The server may hang up before all of it is sent.
  await relay(games(300_000)).catch(() => undefined);
  await expect.poll(sources).toMatchObject({ 'Den PC': { games: 0, warnings: [NAMES_LIMIT] } });
});

hostedTest(
  'a library that is over the limit stays whole and may shrink, but nothing adds to it',
  async () => {
    const elsewhere = createServer(({ url }, response) =>
      response.end(
        url.endsWith('.dat')
          ? 'game (\n\tname "Moth Patrol (USA)"\n\trom ( name "Moth Patrol (USA).nes" )\n)\n'
          : JSON.stringify({
              response: { game_count: 1, games: [{ appid: 1, name: 'Tea Talk' }] },
            }),
      ),
    ).listen(0, '127.0.0.1');
    await once(elsewhere, 'listening');
    onTestFinished(() => void elsewhere.close().closeAllConnections());
    const url = `http://127.0.0.1:${elsewhere.address().port}`;
    const rig = await limitRig({
      STEAM_API_KEY: 'key',
      STEAM_API_URL: url,
      RETRO_CATALOGUE_URL: url,
    });
    const { streamer, upload } = rig;
    const sources = async () => Object.values(await rig.sources());
    await rig.storeUpload(80_500);

    const relay = rig.start(['relay', rig.hosts[0].origin]);
    await streamer.api('POST', '/api/relay/pair', {
      code: (await relay.shows(/the code (\S+)/))[1],
    });
    await relay.shows(/can hold 80,000 games.* has 3 games beside 80,500/);
    relay.child.kill('SIGKILL');
    await streamer.api('PATCH', '/api/settings', {
      STEAM_USER_ID: '76561197960265770',
      RETRO_SYSTEMS: 'nes',
    });
    await expect.poll(sources).toMatchObject([
      { id: 'steam', games: 0, failure: NAMES_LIMIT },
      { id: 'retro:nes', games: 0, failure: NAMES_LIMIT },
      { games: 0, warnings: [NAMES_LIMIT] },
      { games: 80_500, failure: null },
    ]);

    expect((await upload('old.txt', 80_400)).status).toBe(200);
    expect((await upload('old.txt', 80_401)).status).toBe(413);
    await upload('old.txt', 10);
    await expect.poll(sources).toMatchObject([{ games: 1 }, { games: 1 }, {}, { games: 10 }]);
  },
);

hostedTest('a large file is read apart, with the same answers', async () => {
  const { streamer, upload } = await limitRig();
  const refused = upload('huge.txt', 200_000);
  const picture = Buffer.alloc(100_000, '\x89PNG\r\n\x1a\n\0', 'latin1');
  expect(await streamer.api('PUT', '/api/library/uploads/me.png', picture)).toMatchObject({
    status: 400,
    body: { message: expect.stringMatching(/^me\.png/), remedy: expect.any(String) },
  });
  expect(await refused).toMatchObject({ status: 413, text: NAMES_LIMIT });
  expect((await upload('fine.txt', 5000)).body).toMatchObject({ games: 5000 });
});
