import { expect, onTestFinished, test } from 'vitest';
import { createMetrics } from '../../src/app/metrics.ts';
import { startService } from '../../src/app/pc/service.ts';
import { IRC_SCOPES } from '../../src/twitch/scopes.ts';
import { serviceRig, STREAMER } from '../support/rig.ts';

test.each([
  ['moderator', true],
  ['lead_moderator', true],
  ['vip', false],
  ['subscriber', false],
])('may a chatter with the badge %s rescan: %s', async (badge, may) => {
  const { simulator, ask, channel } = await serviceRig();
  const before = channel.collector.lastOutcome.get();
  simulator.chat.say(STREAMER, 'somebody', '!rescan', { badges: [badge] });
  await ask('!bestgame');
  await expect.poll(() => channel.collector.progress.get()).toBeNull();
  expect(channel.collector.lastOutcome.get() !== before).toBe(may);
});

test('a command inside a reply is answered, and one from Shared Chat is not', async () => {
  const {
    simulator: { chat },
  } = await serviceRig();
  chat.say(STREAMER, 'visitor', '!bestgame', { sharedFrom: 'other_channel' });
  const replyTo = chat.say(STREAMER, 'first', 'what should they play?');
  const command = chat.say(STREAMER, 'second', '!bestgame', { replyTo });
  await expect
    .poll(() => chat.posted)
    .toMatchObject([{ parent: command, from: { login: STREAMER } }]);
});

test('after a separate account signs in, the bot speaks as that account', async () => {
  const { simulator, signIn, ask, service } = await serviceRig();
  await signIn('bot', 'the_bot');
  await expect.poll(() => service.chat.state.get()).toMatchObject({ speaker: 'the_bot' });
  await ask('!bestgame');
  await ask('!bestgame');
  expect(simulator.chat.posted.map(({ from }) => from.login)).toEqual(['the_bot', 'the_bot']);
  expect(simulator.chat.dropped).toEqual([]);
});

test.each(['eventsub', 'irc'])('/me and emotes are understood by %s', async (CHAT_TRANSPORT) => {
  const { simulator, ask, service } = await serviceRig({ env: { CHAT_TRANSPORT } });
  expect(await ask('/me !bestgame Kreygasm')).toContain('Lantern Bay');

  const { voting } = service.running;
  await voting.open();
  const messages = ['<3', '3 Kreygasms', '1 Kreygasm', '/me 2', '/me 2 🎉🎉 Kappa Kreygasm Kappa'];
  messages.forEach((text, voter) => simulator.chat.say(STREAMER, `voter${voter}`, text));
  await expect.poll(() => voting.view.get().options.map(({ votes }) => votes)).toEqual([1, 2, 0]);
});

test.each(['it', 'the start of its thread'])(
  'a command gets one plain message when %s was deleted',
  async (deleted) => {
    const { chat } = (await serviceRig()).simulator;
    const replyTo = chat.say(STREAMER, 'first', 'what should they play?');
    const command = chat.say(STREAMER, 'second', '!bestgame', { replyTo });
    chat.remove(deleted === 'it' ? command : replyTo);
    await expect
      .poll(() => chat.posted)
      .toMatchObject([{ parent: null, text: expect.stringContaining('Lantern Bay') }]);
  },
);

test('a reply goes out after the token has expired', async () => {
  const { simulator, ask } = await serviceRig();
  simulator.tokens.expireAll();
  expect(await ask('!bestgame')).toContain('Lantern Bay');
});

test.each([
  ['Helix', undefined],
  ['IRC', IRC_SCOPES],
])('by %s, the same answer comes again just after a restart', async (_, scopes) => {
  // Twitch's time stands still, so the second answer is a repeat on any machine.
  const now = Date.now();
  const rig = await serviceRig({ signedIn: false, twitchNow: () => now });
  await rig.signIn('streamer', STREAMER, scopes);
  await rig.scan();
  await expect.poll(rig.chatState).toBe('connected');
  const first = await rig.ask('!bestgame');
  await rig.service.stop();

  const service = await startService(await rig.open(), { log: rig.log, metrics: createMetrics() });
  onTestFinished(() => service.stop());
  await service.begin();
  await expect.poll(() => service.chat.state.get().state).toBe('connected');
  expect(await rig.ask('!bestgame')).toContain(first);
  expect(rig.simulator.chat.dropped).toEqual(['msg_duplicate']);
});

test('a reply that met a 503 is not sent again, since it may have been posted', async () => {
  const { simulator, ask, log } = await serviceRig();
  simulator.traffic.fault = () => 503;
  simulator.chat.say(STREAMER, 'somebody', '!bestgame');
  await expect.poll(() => log.lines.join()).toContain('503');
  simulator.traffic.fault = () => undefined;
  await ask('!opportunities');
  expect(simulator.traffic.requests('/mock/chat/messages')).toHaveLength(2);
});

test('chat is answered while Get Streams hangs', async () => {
  const { simulator, ask, channel } = await serviceRig();
  simulator.traffic.forget();
  simulator.traffic.fault = ({ path }) => (path === '/mock/streams' ? 'hang' : undefined);
  void channel.collector.scan();
  await expect.poll(() => simulator.traffic.requests('/mock/streams')).toHaveLength(1);
  expect(await ask('!bestgame')).toContain('Lantern Bay');
  expect(simulator.traffic.requests('/mock/streams')).toMatchObject([{ status: null }]);
});

test('a renamed login is followed, also into its new IRC channel', async () => {
  const { simulator, channel, get } = await serviceRig({ env: { CHAT_TRANSPORT: 'irc' } });
  simulator.world.renameUser(STREAMER, 'new_name');
  await channel.twitch.accounts.validate('streamer');
  await expect
    .poll(() => get('/api/status'))
    .toMatchObject({ signIn: { streamer: { login: 'new_name' } }, chat: { channel: 'new_name' } });
  simulator.chat.say('new_name', 'a_viewer', '!bestgame');
  await expect.poll(() => simulator.chat.posted).toHaveLength(1);
});
