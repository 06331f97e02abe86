// Instances of the built `bestgame host` against the simulator, and streamers who use them.
import { randomBytes } from 'node:crypto';
import { expect } from 'vitest';
import { withHostedBot } from '../../src/host/chat/bot-account.ts';
import { parseSettings } from '../../src/settings/definitions.ts';
import { HOSTED_BOT_SCOPES } from '../../src/twitch/scopes.ts';
import { commandRig } from '../support/command.ts';
import { WITH_SECRET } from '../support/rig.ts';
import { freePort } from '../support/servers.ts';
import { openSocket } from '../support/socket.ts';
import { THREE_GAMES } from '../support/twitch.ts';

export const BOT = 'the_bot';
export const secret = () => randomBytes(32).toString('hex');

const cookiesOf = (response: Response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

export async function hostedRig(
  servers,
  { instances = 2, env: changes = {}, audiences = THREE_GAMES, botSignedIn = true } = {},
) {
  const pc = await commandRig({ audiences });
  const { simulator } = pc;
  const ports = [await freePort(), await freePort(), await freePort()];
  const publicUrl = `http://localhost:${ports[0]}`;
  const env = {
    ...WITH_SECRET,
    ...(await servers.freshDatabases()),
    PUBLIC_URL: publicUrl,
    SESSION_SECRET: secret(),
    TOKEN_ENCRYPTION_KEY: secret(),
    BOT_USER_ID: simulator.world.user(BOT).id,
    ...changes,
  };

  async function signInBot(as = BOT) {
    const command = pc.start(['login', '--bot'], env);
    simulator.devices.approve((await command.shows(/the code (\w+)/))[1], as);
    return command.ended;
  }

  async function startInstance(index: number) {
    const command = pc.start(['host'], { ...env, PORT: String(ports[index]) });
    await command.shows(/Listening on port/);
    return { ...command, origin: `http://127.0.0.1:${ports[index]}` };
  }

  if (botSignedIn) {
    await withHostedBot(parseSettings({ ...pc.env, ...env }), async ({ accounts }) => {
      await accounts.add('bot', pc.grant(BOT, HOSTED_BOT_SCOPES, env.TWITCH_CLIENT_ID));
    });
  }
  const hosts = await Promise.all(
    Array.from({ length: instances }, (_, index) => startInstance(index)),
  );
  // The scan at the start must not come in the middle of a test.
  await expect.poll(() => hosts.map(({ output }) => output.stderr).join()).toContain('Measured');

  const conduit = () => [...simulator.eventSub.conduits.all.values()].at(-1);
  const shardStates = () => conduit()?.shards.map(({ status }) => status);
  const isSubscribed = (id: string) =>
    conduit()?.subscriptions.some(
      ({ condition }) => condition.broadcaster_user_id === id && condition.user_id,
    ) ?? false;
  const on = (host, url: string) => host.origin + url.replace(/^\w+:\/\/[^/]+/, '');

  /** Goes through Twitch's page, and stops before coming back. */
  async function consent(login: string, authorizeUrl?: string) {
    const start = await fetch(`${hosts[0].origin}/auth/login`, { redirect: 'manual' });
    const body = new URLSearchParams({ answer: 'yes', login });
    const answer = await fetch(authorizeUrl ?? start.headers.get('location'), {
      method: 'POST',
      body,
      redirect: 'manual',
    });
    return { callback: on(hosts.at(-1), answer.headers.get('location')), cookie: cookiesOf(start) };
  }

  async function signIn(login: string) {
    const { callback, cookie: state } = await consent(login);
    const cookie = cookiesOf(
      await fetch(callback, { headers: { cookie: state }, redirect: 'manual' }),
    );
    const { csrfToken } = await (
      await fetch(`${hosts[0].origin}/api/session`, { headers: { cookie } })
    ).json();
    const headers = { cookie, 'x-csrf-token': csrfToken };

    async function api(method: string, path: string, body?: unknown, host = hosts[0]) {
      const type = Buffer.isBuffer(body) ? 'application/octet-stream' : 'application/json';
      const response = await fetch(host.origin + path, {
        method,
        headers: { ...headers, 'content-type': type },
        body: Buffer.isBuffer(body) ? body : JSON.stringify(body),
      });
      const text = await response.text();
      return { status: response.status, text, body: text.match(/^[[{]/) ? JSON.parse(text) : null };
    }
    const get = async (path: string, host = hosts[0]) =>
      (await api('GET', path, undefined, host)).body;
    const ranked = async (host = hosts[0]) =>
      (await get('/api/ranking', host)).games?.map(({ name }) => name);
    const overlayOn = async (host) =>
      openSocket(on(host, (await get('/api/status', host)).overlaySocketUrl));
    const dashboardOn = (host) => openSocket(`${host.origin}/api/socket`, { headers: { cookie } });

    async function ask(text: string) {
      const { id } = simulator.chat.say(login, 'a_moderator', text, { badges: ['moderator'] });
      const reply = () => simulator.chat.posted.find(({ parent }) => parent?.id === id);
      await expect.poll(reply).toBeDefined();
      return reply().text;
    }
    return {
      id: simulator.world.user(login).id,
      login,
      headers,
      api,
      get,
      ranked,
      overlayOn,
      dashboardOn,
      ask,
    };
  }

  async function listensTo({ id }) {
    await expect.poll(() => isSubscribed(id)).toBe(true);
    await expect
      .poll(shardStates)
      .toEqual(Array(env.CONDUIT_TRANSPORT === 'webhook' ? 1 : hosts.length).fill('enabled'));
  }

  /** A streamer with a ranked library, whose chat the bot reads. */
  async function member(login: string, titles = Object.keys(audiences)) {
    const streamer = await signIn(login);
    await streamer.api('PUT', '/api/library/uploads/games.txt', Buffer.from(titles.join('\n')));
    for (const host of hosts) {
      await expect.poll(() => streamer.ranked(host)).toHaveLength(titles.length);
    }
    await listensTo(streamer);
    return streamer;
  }

  /** The instance that Twitch does not send this channel's chat to, and the one that it does. */
  async function sidesOf({ ask }) {
    await ask('!opportunities');
    const counted = async (host) =>
      (
        await (
          await fetch(`${host.origin}/metrics`, {
            headers: { authorization: `Bearer ${env.ADMIN_TOKEN}` },
          })
        ).text()
      ).includes('command="opportunities"');
    return (await counted(hosts[0]))
      ? { reading: hosts[0], other: hosts[1] }
      : { reading: hosts[1], other: hosts[0] };
  }

  return {
    ...pc,
    env,
    hosts,
    publicUrl,
    startInstance,
    signInBot,
    conduit,
    shardStates,
    isSubscribed,
    on,
    consent,
    signIn,
    listensTo,
    member,
    sidesOf,
  };
}
