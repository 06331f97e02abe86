import { expect } from 'vitest';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig, secret } from './hosted-rig.ts';
import { chatOf, logOf, readinessOf, restart, setMember, subscriptionsOf } from './operating.ts';

const servers = serversOfThisFile();
const isSubscribing = ({ method, path }) => method === 'POST' && path === '/eventsub/subscriptions';

hostedTest('a subscription that fails costs that member only, and they are told', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { traffic } = rig.simulator;
  await expect.poll(() => rig.conduit()?.subscriptions).toHaveLength(2);
  for (const [fault, told] of [
    [400, 'error 400'],
    [429, 'bestgame conduits'],
    [503, 'error 503'],
    ['reset', 'could not be reached'],
    ['hang', 'did not answer in time'],
  ] as const) {
    let struck = false;
    const { id } = rig.simulator.world.user(`unlucky_${fault}`);
    traffic.fault = (_, body) => {
      if (struck || body?.condition?.broadcaster_user_id !== id) return undefined;
      struck = true;
      return fault;
    };
    const unlucky = await rig.signIn(`unlucky_${fault}`);
    await expect.poll(() => struck).toBe(true);
    const later = await rig.signIn(`later_${fault}`);
    await expect.poll(chatOf(later)).toMatchObject({ state: 'connected' });

    // The log keeps what the status shows only until the next try.
    await expect.poll(logOf(rig)).toMatch(new RegExp(`unlucky_${fault}.*${told}`));
    const chat = await chatOf(unlucky)();
    if (!rig.isSubscribed(unlucky.id)) expect(chat.problem).toContain(told);
    await setMember(rig, unlucky, 'subscribe_at = 0');
    await rig.signIn(`later_${fault}`);
    await expect.poll(chatOf(unlucky)).toMatchObject({ state: 'connected' });
  }
  expect(await readinessOf(rig)()).toMatchObject({ chat: 'ok' });
});

hostedTest("chat works without the stream's subscription, which is tried again", async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  await expect.poll(() => rig.conduit()?.subscriptions).toHaveLength(2);
  let tries = 0;
  rig.simulator.traffic.fault = (request) =>
    isSubscribing(request) && ++tries === 2 ? 500 : undefined;
  const streamer = await rig.signIn('first_streamer');
  await expect.poll(chatOf(streamer)).toMatchObject({ state: 'connected' });
  await expect.poll(subscriptionsOf(rig, streamer)).toContain('stream.online');
  expect(tries).toBe(4);
});

hostedTest('a subscription that Leave could not end goes with its next message', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { traffic, chat } = rig.simulator;
  const streamer = await rig.member('first_streamer');
  traffic.fault = ({ method }) => (method === 'DELETE' ? 503 : undefined);
  expect((await streamer.api('DELETE', '/api/channel')).status).toBe(204);
  expect(rig.isSubscribed(streamer.id)).toBe(true);

  traffic.fault = () => undefined;
  chat.say(streamer.login, 'a_viewer', 'hello');
  await expect.poll(subscriptionsOf(rig, streamer)).toEqual([]);
});

hostedTest('a server that still has the wrong BOT_USER_ID says so', async () => {
  const rig = await hostedRig(await servers(), {
    instances: 1,
    botSignedIn: false,
    env: { BOT_USER_ID: '1' },
  });
  const streamer = await rig.signIn('first_streamer');
  const { stderr } = await rig.signInBot();
  rig.env.BOT_USER_ID = /whose id is (\d+)/.exec(stderr)[1];
  expect(await rig.signInBot()).toMatchObject({ code: 0 });

  const whatIsLeft = expect.stringMatching(/started with BOT_USER_ID=1\.\n.*start it again/);
  await expect.poll(readinessOf(rig)).toMatchObject({ chat: whatIsLeft });
  expect(await chatOf(streamer)()).toMatchObject({ problem: whatIsLeft });
  expect(logOf(rig)()).not.toContain('Chat works.');

  await restart(rig);
  await rig.listensTo(streamer);
  await streamer.ask('!bestgame');
});

hostedTest("with another bot account, the old one's subscriptions are replaced", async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const streamer = await rig.member('first_streamer');
  const BOT_USER_ID = rig.simulator.world.user('new_bot').id;
  await restart(rig, { BOT_USER_ID });
  await expect
    .poll(chatOf(streamer))
    .toMatchObject({ problem: expect.stringContaining('the_bot') });

  await rig.signInBot('new_bot');
  await expect
    .poll(subscriptionsOf(rig, streamer))
    .toEqual(['stream.online', `channel.chat.message ${BOT_USER_ID}`]);
  await streamer.ask('!bestgame');
  expect(rig.simulator.chat.posted).toMatchObject([{ from: { login: 'new_bot' } }]);
});

hostedTest("the bot's new sign-in mends subscriptions that ended unheard", async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const streamer = await rig.signIn('first_streamer');
  await expect.poll(chatOf(streamer)).toMatchObject({ state: 'connected' });
  rig.hosts[0].child.kill('SIGTERM');
  await rig.hosts[0].ended;
  await expect.poll(rig.shardStates).not.toContain('enabled');
  rig.simulator.eventSub.changePassword(rig.env.BOT_USER_ID);

  await restart(rig);
  await expect.poll(logOf(rig)).toContain('login --bot');
  await rig.signInBot();
  await rig.listensTo(streamer);
});

hostedTest('a server that no event can reach does not say that chat works', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { eventSub } = rig.simulator;
  await expect.poll(rig.shardStates).toEqual(['enabled']);
  eventSub.mode = 'refuse';
  for (const { socket } of eventSub.sessions.values()) socket.terminate();
  await expect
    .poll(readinessOf(rig))
    .toMatchObject({ chat: expect.stringContaining('no connection') });
  eventSub.mode = 'normal';
  await expect.poll(logOf(rig)).toContain('Chat works.');

  // An address at which something else answers.
  const PUBLIC_URL = `http://localhost:${rig.simulator.port}`;
  await restart(rig, { PUBLIC_URL, CONDUIT_TRANSPORT: 'webhook', WEBHOOK_SECRET: secret() });
  await expect
    .poll(readinessOf(rig))
    .toMatchObject({ chat: expect.stringContaining('PUBLIC_URL') });
});
