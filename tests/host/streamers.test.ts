import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandRig } from '../support/command.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { openSocket } from '../support/socket.ts';
import { hostedRig, secret } from './hosted-rig.ts';
import { rowsOf } from './stored-rows.ts';

const servers = serversOfThisFile();

test('missing and weak secrets are refused at start, all at once', async () => {
  const { run } = await commandRig();
  const { code, stderr } = await run(['host'], {
    SESSION_SECRET: 'changeme',
    TOKEN_ENCRYPTION_KEY: '0'.repeat(64),
    PUBLIC_URL: 'http://bot.example',
    CONDUIT_TRANSPORT: 'webhook',
  });
  expect(code).toBe(1);
  for (const fault of [
    'DATABASE_URL must be set',
    'WEBHOOK_SECRET must be set',
    'SESSION_SECRET is too weak',
    'TOKEN_ENCRYPTION_KEY is too weak',
    'PUBLIC_URL must be an https',
  ]) {
    expect(stderr).toContain(fault);
  }
});

hostedTest(
  'a sign-in asks for channel:bot alone, and works once, in the browser that began it',
  async () => {
    const rig = await hostedRig(await servers());
    const { callback, cookie } = await rig.consent('first_streamer');
    const visit = async (headers) =>
      (await fetch(callback, { headers, redirect: 'manual' })).status;
    expect([await visit({}), await visit({ cookie }), await visit({ cookie })]).toEqual([
      400, 303, 400,
    ]);
    const [token] = rig.simulator.tokens
      .outstanding()
      .filter(({ user }) => user?.login === 'first_streamer');
    expect(token.scopes).toEqual(['channel:bot']);
    expect(JSON.stringify(await rowsOf(rig, token.user.id))).not.toContain(token.accessToken);
  },
);

hostedTest(
  'on HTTPS, cookies are secure and HSTS is on; the metrics are never public',
  async () => {
    const ADMIN_TOKEN = secret();
    const {
      hosts: [{ origin }],
    } = await hostedRig(await servers(), {
      instances: 1,
      botSignedIn: false,
      env: { PUBLIC_URL: 'https://bot.example', ADMIN_TOKEN },
    });
    const { headers } = await fetch(`${origin}/auth/login`, { redirect: 'manual' });
    expect(headers.get('strict-transport-security')).toContain('max-age');
    expect(headers.get('set-cookie')).toMatch(/^__Host-.*HttpOnly; Secure; SameSite=Lax/);
    const metrics = async (token: string) =>
      (await fetch(`${origin}/metrics`, { headers: { authorization: `Bearer ${token}` } })).status;
    expect([await metrics(''), await metrics(ADMIN_TOKEN)]).toEqual([401, 200]);
  },
);

hostedTest(
  "no route or topic shows or changes one streamer's data for another's session",
  async () => {
    const rig = await hostedRig(await servers(), {
      audiences: { 'Private One': [9], 'Private Two': [8], 'Own Game': [1], 'Own Other': [1] },
    });
    const [host] = rig.hosts;
    const owner = await rig.member('the_owner', ['Private One', 'Private Two']);
    const visitor = await rig.member('the_visitor', ['Own Game', 'Own Other']);
    const { code } = await (
      await fetch(`${host.origin}/relay/pair`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '{"name":"Private PC"}',
      })
    ).json();
    await owner.api('POST', '/api/relay/pair', { code });
    await owner.api('POST', '/api/vote/open', { seconds: 600 });
    const [{ id: relayId }] = (await owner.get('/api/status')).relays;
    const links = await owner.get('/api/links');
    await expect
      .poll(async () => (await owner.get('/api/audit')).map(({ action }) => action))
      .toContain('vote');
    const before = await rowsOf(rig, owner.id);

    const socket = await openSocket(`${host.origin}/api/socket?channel=${owner.id}`, {
      headers: visitor.headers,
    });
    const bodies = {
      '/api/library/games': { keys: ['list:Private One'], hidden: true },
      '/api/library/match': { keys: ['list:Private One'], categoryId: '3' },
      '/api/settings': { USUAL_VIEWERS: '5' },
      '/api/commands/{id}': { enabled: false },
      '/api/switch': { categoryId: '1' },
      '/api/relay/pair': { code },
    };
    const params = { categoryId: '1', name: 'games.txt', hook: 'rescan' };
    const routes = Object.entries((await visitor.get('/api/openapi.json')).paths)
      .filter(
        ([path]) =>
          path.startsWith('/api/') &&
          !['/api/session', '/api/sign-out', '/api/channel'].includes(path),
      )
      .flatMap(([path, methods]) =>
        Object.keys(methods).map((method) => [method.toUpperCase(), path]),
      );
    expect(routes.length).toBeGreaterThan(30);

    const seen: string[] = [];
    for (const [method, route] of [...routes, ['DELETE', '/api/channel']]) {
      // Anybody may add any of Twitch's categories, and would then rightly see its name.
      const own = route.replace('/added/{categoryId}', '/added/3');
      const path = `${own.replace(/\{(\w+)\}/, (_, name) => params[name] ?? (route.includes('relay') ? relayId : 'bestgame'))}?channel=${owner.id}&channelId=${owner.id}`;
      const statusWith = async (headers) =>
        (await fetch(host.origin + path, { method, headers })).status;
      expect(await statusWith({}), route).toBe(401);
      expect(await statusWith({ ...owner.headers, origin: 'https://other.example' }), route).toBe(
        403,
      );
      if (method !== 'GET') {
        expect(await statusWith({ ...visitor.headers, cookie: owner.headers.cookie }), route).toBe(
          403,
        );
      }
      seen.push(
        (await visitor.api(method, path, method === 'GET' ? undefined : bodies[route])).text,
      );
    }
    await socket.closed;

    expect(new Set(socket.messages.map(({ type }) => type))).toEqual(
      new Set(['ranking', 'opportunities', 'vote', 'pulse', 'status']),
    );
    expect(JSON.stringify([seen, socket.messages])).not.toMatch(
      new RegExp(`Private|the_owner|${links.overlayUrl.slice(-20)}`),
    );
    expect(await rowsOf(rig, owner.id)).toEqual(before);
    expect(await owner.get('/api/vote')).toMatchObject({ open: true });
    expect(
      (await fetch(rig.on(host, links.overlayUrl).replace(`${owner.id}.`, `${visitor.id}.`)))
        .status,
    ).toBe(404);
  },
);

hostedTest('a streamer cannot make the server read a path or a URL', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const streamer = await rig.signIn('first_streamer');
  for (const name of [
    'LIBRARY_FILES',
    'STEAM_PATH',
    'RETROARCH_PATH',
    'LIBRARY_AUTODETECT',
    'STEAM_API_URL',
    'RETRO_CATALOGUE_URL',
  ]) {
    expect(
      (await streamer.api('PATCH', '/api/settings', { [name]: rig.libraryFile })).body.message,
    ).toContain('cannot be set');
  }
  await rig.run(['rank']);
  const database = readFileSync(join(rig.dir, 'data', 'bestgame.db'));
  expect(
    (await streamer.api('PUT', '/api/library/uploads/galaxy.db', database)).body.remedy,
  ).toContain('bestgame relay');

  // The server's own LIBRARY_FILES names a list, which is no streamer's.
  await streamer.api('POST', '/api/history/collect');
  await expect
    .poll(async () => (await streamer.get('/api/status')).collector.problem)
    .toContain('No games');
});

hostedTest(
  'signing out ends the session alone; leaving deletes everything and revokes',
  async () => {
    const rig = await hostedRig(await servers());
    const first = await rig.member('first_streamer');
    const second = await rig.signIn('first_streamer');
    const dashboard = await first.dashboardOn(rig.hosts[1]);
    await first.api('POST', '/api/sign-out');
    await dashboard.closed;
    expect([(await first.api('GET', '/api/ranking')).status, await second.ranked()]).toEqual([
      401,
      Array(3).fill(expect.any(String)),
    ]);

    const overlay = await second.overlayOn(rig.hosts[1]);
    expect((await second.api('DELETE', '/api/channel')).status).toBe(204);
    await overlay.closed;
    expect(await rowsOf(rig, first.id)).toEqual([]);
    expect(rig.isSubscribed(first.id)).toBe(false);
    expect(rig.simulator.traffic.requests('/auth/revoke')).toMatchObject([{ status: 200 }]);
  },
);
