// The product's tests prove something only while the simulator refuses what Twitch refuses.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readSnapshot } from '../../src/simulator/recorded-snapshot.ts';
import { CONFIDENTIAL_CLIENT, PUBLIC_CLIENT } from '../../src/simulator/simulator.ts';
import { tempDir } from '../support/temp-dir.ts';
import { simulatedTwitch, THREE_GAMES } from '../support/twitch.ts';

async function client(scopes = ['user:write:chat'], pointsPerMinute = 800) {
  const simulator = await simulatedTwitch(THREE_GAMES, { pointsPerMinute, now: () => 0 });
  const user = simulator.world.user('caller');
  const token = simulator.tokens.issue(PUBLIC_CLIENT, user, scopes);
  const call = (path: string, method = 'GET', headers = {}) =>
    fetch(`http://127.0.0.1:${simulator.port}${path}`, {
      method,
      headers: {
        authorization: `Bearer ${token.accessToken}`,
        'client-id': PUBLIC_CLIENT.id,
        ...headers,
      },
    });
  const send = (text: string, channel = user.id) =>
    call(
      `/mock/chat/messages?broadcaster_id=${channel}&sender_id=${user.id}&message=${text}`,
      'POST',
    );
  return { call, send, token };
}

test.each([
  ['a wrong token', '/mock/streams', { authorization: 'Bearer wrong' }, 401],
  ["another application's id", '/mock/streams', { 'client-id': 'other' }, 401],
  ['a page of 101', '/mock/streams?first=101', {}, 400],
  ['101 categories', `/mock/streams?${'game_id=1&'.repeat(101)}`, {}, 400],
  ['a made-up cursor', '/mock/streams?after=nonsense', {}, 400],
  ['Get Games with nothing to get', '/mock/games', {}, 400],
])('%s is refused', async (_, path, headers, status) => {
  expect((await (await client()).call(path, 'GET', headers)).status).toBe(status);
});

test('an empty bucket gives 429, with the headers', async () => {
  const { call } = await client([], 2);
  const answers = [
    await call('/mock/streams'),
    await call('/mock/streams'),
    await call('/mock/streams'),
  ];
  expect(
    answers.map(({ status, headers }) => [status, headers.get('ratelimit-remaining')]),
  ).toEqual([
    [200, '1'],
    [200, '0'],
    [429, '0'],
  ]);
});

test('chat needs its scope, 500 characters at most, no duplicate and a pause', async () => {
  expect((await (await client([])).send('hi')).status).toBe(401);
  const { send } = await client();
  const dropCode = async (answer) => (await (await answer).json()).data[0].drop_reason?.code;
  expect((await send('x'.repeat(501))).status).toBe(422);
  expect([await dropCode(send('hi')), await dropCode(send('hi'))]).toEqual([
    undefined,
    'msg_duplicate',
  ]);
  expect([await dropCode(send('a', '7')), await dropCode(send('b', '7'))]).toEqual([
    undefined,
    'msg_ratelimit',
  ]);
});

test('a refresh token works once, and a public client gets no app token', async () => {
  const { call, token } = await client();
  const grant = async (query: string) =>
    (await call(`/auth/token?client_id=${PUBLIC_CLIENT.id}&grant_type=${query}`, 'POST')).status;
  const refresh = `refresh_token&refresh_token=${token.refreshToken}`;
  expect([await grant(refresh), await grant(refresh), await grant('client_credentials')]).toEqual([
    200, 400, 400,
  ]);
});

test('a recorded snapshot is read, gzipped too, and a bad row is named', async () => {
  const path = join(tempDir(), 'snapshot.csv.gz');
  const csv = 'game_id,game_name,viewer_count,language\n7,"Moss, Again",3,de\n';
  writeFileSync(path, gzipSync(csv));
  expect(await readSnapshot(path)).toMatchObject({
    categories: [{ id: '7', name: 'Moss, Again' }],
    streams: [{ categoryId: '7', viewers: 3, language: 'de' }],
  });
  writeFileSync(path, `${csv}7,Moss,many,en\n`);
  await expect(readSnapshot(path)).rejects.toThrow('row 3 has no usable "viewer_count"');
});

test('a subscription needs a user who exists, and fits once on each of three conduits', async () => {
  const simulator = await simulatedTwitch(THREE_GAMES);
  const { accessToken } = simulator.tokens.issue(CONFIDENTIAL_CLIENT, null, []);
  const post = (path: string, body: object) =>
    fetch(`http://127.0.0.1:${simulator.port}${path}`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${accessToken}`,
        'client-id': CONFIDENTIAL_CLIENT.id,
        'content-type': 'application/json',
      },
      body: JSON.stringify(body),
    });
  for (let made = 0; made < 4; made++) await post('/mock/eventsub/conduits', { shard_count: 1 });
  const conduits = [...simulator.eventSub.conduits.all.keys()];
  const subscribe = async (index: number, userId = simulator.world.user('streamer').id) =>
    (
      await post('/eventsub/subscriptions', {
        type: 'stream.online',
        version: '1',
        condition: { broadcaster_user_id: userId },
        transport: { method: 'conduit', conduit_id: conduits[index] },
      })
    ).status;

  const statuses = [await subscribe(0, '404')];
  for (const index of [0, 0, 1, 2, 3]) statuses.push(await subscribe(index));
  expect(statuses).toEqual([400, 202, 409, 202, 202, 429]);
});
