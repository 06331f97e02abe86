// Members who come in by the front door, and their libraries.
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { until } from '../product.ts';
import { GAMES, scene } from './community.ts';

export const names = (categories) => categories.map(({ name }) => name);
/** Every game that Twitch has, and then titles that each take searches of their own. */
export const hugeLibrary = (length: number) =>
  Array.from(
    { length },
    (_, index) =>
      scene.categories[index]?.name ??
      `Quest ${index}`.replace(/\d/g, (digit) => 'bakomuresi'[digit]),
  );
export const ordinaryLibrary = (member: number) =>
  names(scene.categories.filter((_, index) => (index + member) % 7 === 0).slice(0, GAMES));

/** Through Twitch's page, as in a browser. */
export async function signIn(origin: string, login: string) {
  const cookiesOf = ({ headers }) =>
    headers
      .getSetCookie()
      .map((one) => one.split(';')[0])
      .join('; ');
  const start = await fetch(`${origin}/auth/login`, { redirect: 'manual' });
  const body = new URLSearchParams({ answer: 'yes', login });
  const consent = await fetch(start.headers.get('location'), {
    method: 'POST',
    body,
    redirect: 'manual',
  });
  const { pathname, search } = new URL(consent.headers.get('location'));
  const cookie = cookiesOf(
    await fetch(origin + pathname + search, {
      headers: { cookie: cookiesOf(start) },
      redirect: 'manual',
    }),
  );
  const get = async (path: string) => (await fetch(origin + path, { headers: { cookie } })).json();
  const headers = { cookie, 'x-csrf-token': (await get('/api/session')).csrfToken };

  const { pathname: overlay } = new URL((await get('/api/status')).overlaySocketUrl);
  const socket = new WebSocket(`${origin}${overlay}?topics=ranking`).on('error', () => undefined);
  let shown = { takenAt: 0, at: 0, complete: false };
  socket.on('message', (data) => {
    const ranking = JSON.parse(String(data));
    const takenAt = Date.parse(ranking.takenAt);
    const complete = !ranking.matching && ranking.games.length > 0;
    shown = { takenAt, complete, at: takenAt === shown.takenAt ? shown.at : Date.now() };
  });
  await once(socket, 'message');

  const askForRescan = async () =>
    (await fetch(`${origin}/api/history/collect`, { method: 'POST', headers })).ok;
  return {
    askForRescan,
    /** Resolves once the whole answer has come. */
    async send(method: string, path: string, body?: unknown, { more = {}, signal = null } = {}) {
      const answer = await fetch(origin + path, {
        method,
        signal,
        headers: { ...headers, 'content-type': 'application/json', ...more },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      });
      return { status: answer.status, bytes: Buffer.from(await answer.arrayBuffer()) };
    },
    isRanked: () => shown.complete,
    upload: (titles: string[]) =>
      fetch(`${origin}/api/library/uploads/games.txt`, {
        method: 'PUT',
        headers: { ...headers, 'content-type': 'application/octet-stream' },
        body: titles.join('\n'),
      }),
    /** From the click to the new ranking on the overlay. */
    async timeRescan() {
      const askedAt = Date.now();
      if (!(await askForRescan())) throw new Error("An ordinary member's rescan was refused.");
      await until(() => shown.takenAt >= askedAt);
      return shown.at - askedAt;
    },
  };
}
