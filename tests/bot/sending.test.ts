import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { renderReply } from '../../src/bot/reply.ts';
import { loadPhrasebook } from '../../src/core/language/phrasebook.ts';
import { MINUTE, SECOND } from '../../src/core/base/clock.ts';
import { visibleText } from '../../src/core/chat/spoken.ts';
import { createChatRoom } from '../../src/simulator/chat-room.ts';
import { createWorld } from '../../src/simulator/world.ts';
import { droppedReply } from '../../src/twitch/chat/dropped-reply.ts';
import { fakeClock } from '../support/fake-clock.ts';
import { recordingLog } from '../support/rig.ts';
import { botRig, outboxFor } from './bot-rig.ts';

const english = await loadPhrasebook('en');

/** An outbox that posts under the simulator's chat rules. */
function outboxAs(login: string) {
  const clock = fakeClock();
  const world = createWorld(clock.now);
  const room = createChatRoom(world);
  const [channel, user] = [world.user('streamer'), world.user(login)];
  const send = async (text: string) => {
    const result = room.post(channel.id, user, text, null);
    if (typeof result === 'string') throw droppedReply(result, '');
    return result.id;
  };
  const log = recordingLog();
  const start = () =>
    outboxFor(send, { userId: user.id, isStreamer: user === channel }, clock, log);
  return { clock, room, outbox: start(), start, log };
}

test.each([
  ['streamer', 300],
  ['separate_bot', 70],
])('a flood of equal replies as %s breaks none of the chat rules', async (login, atLeast) => {
  const { clock, room, outbox } = outboxAs(login);
  for (let elapsed = 0; elapsed < 2 * MINUTE; elapsed += SECOND / 5) {
    outbox.post('The same answer.', null);
    await clock.advance(SECOND / 5);
  }
  expect(room.dropped).toEqual([]);
  expect(room.posted.length).toBeGreaterThan(atLeast);
});

test('a repeat looks like the first, and leaves room for the name of a thread', async () => {
  const { clock, room, outbox } = outboxAs('streamer');
  const longest = renderReply(english, { lead: 'a', extras: Array(500).fill('a') }, false);
  for (let reply = 0; reply < 90; reply++) outbox.post(longest, null);
  await clock.advance(SECOND);
  const texts = room.posted.map(({ text }) => text);
  expect(new Set(texts).size).toBe(90);
  expect(new Set(texts.map(visibleText))).toEqual(new Set([longest]));
  expect(texts.filter((text) => `@${'n'.repeat(25)} ${text}`.length > 500)).toEqual([]);
});

test.each(['streamer', 'separate_bot'])(
  'no repeat is lost when %s is restarted again and again',
  async (login) => {
    const { clock, room, start, log } = outboxAs(login);
    for (const replies of [1, 1, 2, 2, 1, 3]) {
      const outbox = start();
      for (let reply = 0; reply < replies; reply++) outbox.post('The same answer.', null);
      await clock.advance(6 * SECOND);
    }
    expect(room.posted).toHaveLength(10);
    expect(new Set(room.dropped)).toEqual(new Set(['msg_duplicate']));
    expect(log.lines).toEqual([]);
  },
);

test('a reply that Twitch keeps taking for a repeat is given up after the second try', async () => {
  const [clock, log] = [fakeClock(), recordingLog()];
  const send = vi.fn().mockRejectedValue(droppedReply('', 'Your message is identical.'));
  outboxFor(send, { userId: '1', isStreamer: true }, clock, log).post('An answer.', null);
  await clock.advance(MINUTE);
  expect(send).toHaveBeenCalledTimes(2);
  expect(log.lines).toEqual([expect.stringContaining('identical')]);
});

test('a reply that would come over 30 seconds late is dropped', async () => {
  const { clock, room, outbox, log } = outboxAs('separate_bot');
  for (let reply = 0; reply < 50; reply++) outbox.post(`Reply ${reply}`, null);
  await clock.advance(5 * MINUTE);
  expect(room.posted.length).toBeLessThanOrEqual(21);
  expect(log.lines).toHaveLength(50 - room.posted.length);
});

test('a message that Twitch drops is logged and the next still goes', async () => {
  const { clock, room, outbox, log } = outboxAs('streamer');
  room.banned.add('1000');
  outbox.post('First', null);
  await clock.advance(SECOND);
  room.banned.clear();
  outbox.post('Second', null);
  await clock.advance(SECOND);
  expect(log.lines).toEqual([expect.stringContaining('msg_banned')]);
  expect(room.dropped).toEqual(['msg_banned']);
  expect(room.posted.map(({ text }) => text)).toEqual(['Second']);
});

test('long names are left out whole, never cut', async () => {
  const names = ['A', 'B', 'C'].map((letter) => `${letter}${'o'.repeat(130)} End${letter}`);
  const { ask } = await botRig({
    audiences: Object.fromEntries(names.map((name) => [name, [5, 5]])),
  });
  const reply = await ask('!bestgame');
  expect(reply).toContain(names[0]);
  expect(reply).not.toMatch(/Boo|Coo/);
});

test('a game whose name begins like a command cannot start a reply', async () => {
  const { ask } = await botRig({ audiences: { '.dot//Hunt': [5] } });
  expect(await ask('!bestgame dot hunt')).toMatch(/^» \.dot\/\/Hunt is #1/);
});

test('any reply fits a chat message on one line and is no command', () => {
  const text = fc
    .tuple(
      fc.constantFrom('', '/', '.', '!', ' !', '\n/'),
      fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, fc.array(text), (lead, extras) => {
      const reply = renderReply(
        english,
        { lead, extras, notes: ['(Figures are 3 hours old.)'] },
        false,
      );
      expect(reply.length).toBeLessThanOrEqual(500);
      expect(reply).toMatch(/^[^/.!\s][^\r\n]*$/);
      expect(reply).toContain('3 hours old');
    }),
  );
});

test('Japanese sentences follow each other without a space, and others with one', () => {
  const joined = (lead: string) => renderReply(english, { lead, extras: ['B'] }, false);
  expect(['です。', '（古い。）', 'A.', 'Lantern Bay'].map(joined)).toEqual([
    'です。B',
    '（古い。）B',
    'A. B',
    'Lantern Bay B',
  ]);
});
