import { request } from 'node:http';
import { expect, test } from 'vitest';
import { refusalFor } from '../../src/dashboard/access.ts';
import { serviceRig } from '../support/rig.ts';
import { openSocket } from '../support/socket.ts';

const statusFor = (headers, adminToken?: string, address = '127.0.0.1') =>
  refusalFor({ address, headers: { host: 'localhost:4680', ...headers } }, adminToken)?.status ??
  200;

test.each([
  ['a program on this machine', {}, 200],
  ['our own page', { origin: 'http://localhost:4680' }, 200],
  ['a foreign Origin', { origin: 'https://other.example' }, 403],
  ['another port of this machine', { origin: 'http://localhost:3000' }, 403],
  ['a sandboxed page', { origin: 'null' }, 403],
  ["another site's image tag", { 'sec-fetch-site': 'cross-site' }, 403],
  ['a foreign Host', { host: 'other.example:4680' }, 401],
  ['a Host that only begins like ours', { host: 'localhost.other.example' }, 401],
  ['a forwarded request', { 'x-forwarded-for': '127.0.0.1' }, 401],
  ['a wrong token', { host: 'pc.example', authorization: 'Bearer sesam' }, 401],
  ['the right token', { host: 'pc.example', authorization: 'Bearer sesame' }, 200],
])('%s gets %j: %i', (_, headers, status) => {
  expect(statusFor(headers, 'sesame')).toBe(status);
});

test('another address needs the token, and is refused while none is set', () => {
  expect(statusFor({}, 'sesame', '192.0.2.7')).toBe(401);
  expect(statusFor({ authorization: 'Bearer undefined' }, undefined, '192.0.2.7')).toBe(403);
});

test('a foreign page can neither read the status nor start a scan, while a program can', async () => {
  const { service, streamLists } = await serviceRig();
  const headers = { origin: 'https://other.example' };
  const collect = `${service.origin}/api/history/collect`;
  expect((await fetch(`${service.origin}/api/status`, { headers })).status).toBe(403);
  expect((await fetch(collect, { method: 'POST', headers })).status).toBe(403);

  expect((await fetch(collect, { method: 'POST' })).status).toBe(202);
  await expect.poll(() => streamLists()).toHaveLength(2);
});

/** With Node's own client, since fetch does not let the Host be chosen. */
const statusOf = (origin: string, method: string, path: string, headers) =>
  new Promise((resolve, reject) => {
    request(origin + path, { method, headers, agent: false }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end();
  });

test('every route of the API refuses a foreign Origin, a foreign Host and the overlay token', async () => {
  const { service, get, urls } = await serviceRig({ env: { ADMIN_TOKEN: 'sesame' } });
  const overlayToken = urls().overlayUrl.split('/').pop();
  const routes = Object.entries((await get('/api/openapi.json')).paths)
    .filter(([path]) => /^\/(api|metrics)/.test(path) && path !== '/api/session')
    .flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => [method, path.replace(/\{\w+\}/, 'rescan')]),
    );
  expect(routes.length).toBeGreaterThan(30);

  for (const [method, path] of routes) {
    const statuses = [
      await statusOf(service.origin, method, path, { origin: 'https://other.example' }),
      await statusOf(service.origin, method, path, { host: 'other.example' }),
      await statusOf(service.origin, method, path, {
        host: 'other.example',
        authorization: `Bearer ${overlayToken}`,
      }),
    ];
    expect(statuses, `${method} ${path}`).toEqual([403, 401, 401]);
  }
  expect(
    await statusOf(service.origin, 'GET', '/api/status', {
      host: 'pc.example',
      authorization: 'Bearer sesame',
    }),
  ).toBe(200);
});

test("the dashboard's socket follows the same rule", async () => {
  const { service } = await serviceRig({ env: { ADMIN_TOKEN: 'sesame' } });
  const url = `${service.origin}/api/socket`;
  await expect(openSocket(url, { origin: 'https://other.example' })).rejects.toThrow('403');
  await expect(openSocket(url, { headers: { host: 'other.example' } })).rejects.toThrow('401');
  const { ofType } = await openSocket(url, {
    headers: { host: 'pc.example', authorization: 'Bearer sesame' },
  });
  await expect.poll(() => ofType('status').at(-1)).toMatchObject({ chat: { state: 'connected' } });
});

test('pages get a strict policy, and errors a request id that the log has too', async () => {
  const { service, api, log } = await serviceRig();
  const { headers } = await fetch(service.origin);
  expect(headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
  );
  expect(headers.get('x-content-type-options')).toBe('nosniff');

  const tooLarge = { 'content-type': 'application/json', 'content-length': '2000000' };
  expect(await statusOf(service.origin, 'PATCH', '/api/settings', tooLarge)).toBe(413);
  const missing = await api('GET', '/api/nothing');
  await expect.poll(() => log.requestIds).toContain(missing.body.requestId);
});

test('an address that asks too often is told when to come back', async () => {
  const { service } = await serviceRig();
  const answers = [];
  for (let round = 0; round < 40 && !answers.some(({ status }) => status === 429); round++) {
    answers.push(
      ...(await Promise.all(
        Array.from({ length: 50 }, () => fetch(`${service.origin}/healthz`, { method: 'HEAD' })),
      )),
    );
  }
  expect(answers.find(({ status }) => status === 429).headers.get('retry-after')).toMatch(/^\d+$/);
});
