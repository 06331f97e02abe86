// What every download must do, whatever system it is for.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Simulator } from '../../src/simulator/simulator.ts';
import { STREAMER } from '../support/rig.ts';
import { openSocket } from '../support/socket.ts';
import { THREE_GAMES } from '../support/twitch.ts';

export const { version: VERSION } = JSON.parse(readFileSync('package.json', 'utf8'));

export const download = (ending: string) =>
  join(process.env.DOWNLOADS ?? 'release', `bestgame-${VERSION}-${ending}`);

/** What a user of a download has no use for. */
export const FOREIGN_WORDS = /\bnp[mx]\b|\.env\b|\bwindow\b/i;

export function dashboardAt(address: string) {
  async function send(method: string, path: string, body?: object) {
    const response = await fetch(new URL(path, address), {
      method,
      headers: { 'content-type': 'application/json', connection: 'close' },
      body: body && JSON.stringify(body),
    });
    // Read at once: fetch throws outside any promise when a connection ends under an unread body.
    return new Response(await response.arrayBuffer(), { status: response.status });
  }
  return {
    send,
    get: async (path: string) => (await send('GET', path)).json(),
    answers: () =>
      send('GET', '/healthz').then(
        ({ ok }) => ok,
        () => false,
      ),
  };
}
type Dashboard = ReturnType<typeof dashboardAt>;

/** With the application that is built in. */
export async function signIn(dashboard: Dashboard, { devices }: Simulator) {
  const status = await dashboard.get('/api/status');
  expect(status).toMatchObject({ app: { hasClientId: true }, signIn: { streamer: null } });
  expect(JSON.stringify(status.checks)).not.toMatch(FOREIGN_WORDS);
  const { userCode } = await (await dashboard.send('POST', '/api/sign-in/device')).json();
  devices.approve(userCode, STREAMER);
}

/** It has scanned, shows the ranking on the overlay, and answers in chat. */
export async function expectMainJob(dashboard: Dashboard, { chat }: Simulator) {
  await expect
    .poll(() => dashboard.get('/api/status'))
    .toMatchObject({ chat: { state: 'connected' }, collector: { takenAt: expect.any(String) } });

  const { overlayUrl, overlaySocketUrl } = await dashboard.get('/api/status');
  const overlay = await openSocket(overlaySocketUrl);
  await expect
    .poll(() =>
      overlay
        .ofType('ranking')
        .at(-1)
        ?.games.map(({ name }) => name),
    )
    .toEqual(Object.keys(THREE_GAMES));

  const { id } = chat.say(STREAMER, 'a_moderator', '!bestgame', { badges: ['moderator'] });
  await expect
    .poll(() => chat.posted.find(({ parent }) => parent?.id === id)?.text)
    .toMatch(/^Lantern Bay is the best pick/);

  for (const page of ['/', overlayUrl]) {
    const [, script] = /src="(.+?\.js)"/.exec(await (await dashboard.send('GET', page)).text());
    expect((await dashboard.send('GET', script)).status).toBe(200);
  }
}
