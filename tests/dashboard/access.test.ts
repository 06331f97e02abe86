import { expect, test } from 'vitest';
import { refusalFor } from '../../src/dashboard/access.ts';
import { serviceRig } from '../support/rig.ts';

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
  const { service, simulator } = await serviceRig();
  const headers = { origin: 'https://other.example' };
  const collect = `${service.origin}/api/history/collect`;
  expect((await fetch(`${service.origin}/api/status`, { headers })).status).toBe(403);
  expect((await fetch(collect, { method: 'POST', headers })).status).toBe(403);

  expect((await fetch(collect, { method: 'POST' })).status).toBe(202);
  await expect.poll(() => simulator.traffic.requests('/mock/streams')).toHaveLength(2);
});
