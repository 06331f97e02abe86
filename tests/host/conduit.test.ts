import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { signedHeaders } from '../../src/simulator/conduits/registry.ts';
import { HOSTED_BOT_SCOPES } from '../../src/twitch/scopes.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';
import { hostedRig, secret } from './hosted-rig.ts';

const servers = serversOfThisFile();
const chatOf = (streamer) => async () => (await streamer.get('/api/status')).chat;

hostedTest('until the right bot account is signed in, the server runs and says so', async () => {
  const rig = await hostedRig(await servers(), { instances: 1, botSignedIn: false });
  const streamer = await rig.signIn('first_streamer');
  await expect
    .poll(chatOf(streamer))
    .toMatchObject({ state: 'connecting', problem: expect.stringContaining('login --bot') });
  expect(await rig.signInBot('somebody_else')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('BOT_USER_ID'),
  });
  await rig.signInBot();
  const { TWITCH_CLIENT_ID, BOT_USER_ID } = rig.env;
  expect(rig.simulator.tokens.granted(TWITCH_CLIENT_ID, BOT_USER_ID, ...HOSTED_BOT_SCOPES)).toBe(
    true,
  );
  await expect.poll(chatOf(streamer)).toMatchObject({ state: 'connected' });
});

hostedTest('chat goes on after a handover, a refused shard and a deleted conduit', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { eventSub, traffic } = rig.simulator;
  const streamer = await rig.member('first_streamer');
  const sessionId = () =>
    rig.shardStates()?.[0] === 'enabled' && rig.conduit().shards[0].transport.session_id;

  for (const url of ['working', 'dead'] as const) {
    const before = sessionId();
    eventSub.askToReconnect(url);
    await expect.poll(() => sessionId() && sessionId() !== before).toBe(true);
    await streamer.ask(`!bestgame ${url}`);
  }

  // The socket dies between its welcome and its assignment, so Twitch answers 202 with an error.
  traffic.fault = ({ path, method }) => {
    if (method !== 'PATCH' || !path.endsWith('shards')) return;
    traffic.fault = () => undefined;
    for (const [id, { socket }] of eventSub.sessions) {
      if (eventSub.sessions.delete(id)) socket.close();
    }
  };
  eventSub.conduits.all.clear();
  await rig.hosts[0].shows(/Twitch refused shard 0/);
  await expect.poll(() => Boolean(sessionId()) && rig.isSubscribed(streamer.id)).toBe(true);
  await streamer.ask('!bestgame');
  expect(eventSub.conduits.all.size).toBe(1);
});

hostedTest(
  "a ban or the bot's own revocation deletes nothing; the streamer's deletes all",
  async () => {
    const rig = await hostedRig(await servers(), { instances: 1 });
    const { eventSub } = rig.simulator;
    const [stays, goes] = [await rig.member('stays'), await rig.member('goes')];
    const members = async () =>
      (await query(rig.env.DATABASE_URL, 'select channel_id from members'))
        .map((row) => row.channel_id)
        .sort();

    eventSub.conduits.revoke(stays.id, 'chat_user_banned');
    await expect.poll(chatOf(stays)).toMatchObject({ problem: expect.stringContaining('banned') });
    await rig.signIn('stays');
    await expect.poll(chatOf(stays)).toMatchObject({ state: 'connected' });

    eventSub.withdraw(rig.env.BOT_USER_ID);
    await expect
      .poll(chatOf(goes))
      .toMatchObject({ problem: expect.stringContaining('login --bot') });
    expect(await members()).toEqual([stays.id, goes.id].sort());
    await rig.signInBot();
    await expect.poll(() => rig.isSubscribed(goes.id)).toBe(true);

    const overlay = await goes.overlayOn(rig.hosts[0]);
    eventSub.withdraw(goes.id);
    await overlay.closed;
    // The revoked subscription comes first, and its pause closes the overlay too.
    await expect.poll(members).toEqual([stays.id]);
  },
);

hostedTest('by webhook, only what Twitch signed, and lately, is acted on, once', async () => {
  const env = { CONDUIT_TRANSPORT: 'webhook', WEBHOOK_SECRET: secret() };
  const rig = await hostedRig(await servers(), { env });
  const { chat } = rig.simulator;
  const streamer = await rig.member('first_streamer');
  expect(await streamer.ask('!bestgame')).toContain('Lantern Bay');

  const message = chat.say(streamer.login, 'staff', 'hello');
  const event = {
    broadcaster_user_id: streamer.id,
    chatter_user_id: '7',
    message_id: message.id,
    message: { text: '!opportunities' },
  };
  const body = JSON.stringify({ subscription: { type: 'channel.chat.message' }, event }, null, 1);
  const post = async (host, headers, sent = body) =>
    (await fetch(`${host.origin}/eventsub`, { method: 'POST', headers, body: sent })).status;
  const signed = (key = env.WEBHOOK_SECRET, age = 0) =>
    signedHeaders(key, 'notification', body, Date.now() - age, 'same-id');
  const [one, other] = rig.hosts;

  expect([
    await post(one, signed(secret())),
    await post(one, signed(), `${body} `),
    await post(one, signed(undefined, 11 * 60_000)),
    await post(one, {}),
  ]).toEqual([403, 403, 403, 403]);
  expect([await post(one, signed()), await post(other, signed())]).toEqual([204, 208]);
  await expect.poll(() => chat.posted).toHaveLength(2);
});

hostedTest(
  "a reply that was slow to arrive does not bring the next under Twitch's gap",
  async () => {
    const rig = await hostedRig(await servers(), { instances: 1 });
    const { chat, traffic } = rig.simulator;
    const streamer = await rig.member('first_streamer');
    traffic.fault = ({ path }) => {
      if (!path.endsWith('chat/messages')) return undefined;
      traffic.fault = () => undefined;
      return setTimeout(1500);
    };
    await Promise.all([streamer.ask('!bestgame'), streamer.ask('!opportunities')]);
    expect(chat.dropped).toEqual([]);
  },
);

hostedTest('a dropped reply shows on every instance, for that channel alone', async () => {
  const rig = await hostedRig(await servers());
  const { chat } = rig.simulator;
  const [muted, other] = [await rig.member('muted'), await rig.member('other')];
  const checkOf = (streamer, host) => async () =>
    (await streamer.get('/api/status', host)).checks.find(({ id }) => id === 'chat');

  chat.modes.set(muted.id, 'followersonly');
  chat.say('muted', 'a_viewer', '!bestgame');
  for (const host of rig.hosts) {
    await expect
      .poll(checkOf(muted, host))
      .toMatchObject({ state: 'problem', summary: expect.stringContaining('followers-only') });
    expect(await checkOf(other, host)()).toMatchObject({ state: 'ok' });
  }
  chat.modes.clear();
  await muted.ask('!opportunities');
  await expect.poll(checkOf(muted, rig.hosts[1])).toMatchObject({ state: 'ok' });
});
