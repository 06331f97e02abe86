import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { MINUTE } from '../../src/core/base/clock.ts';
import { broadcaster } from '../core/my-streams/streams-rig.ts';
import { fakeClock } from '../support/fake-clock.ts';
import { serviceRig, STREAMER, type RigOptions } from '../support/rig.ts';
import { openSocket } from '../support/socket.ts';

async function liveRig(options: RigOptions = {}) {
  const clock = fakeClock();
  const rig = await serviceRig({ clock, ...options });
  const streamer = broadcaster(rig.simulator);
  async function nextLook() {
    const logs = () => rig.channel.own.streamLogs();
    const before = await logs();
    await clock.advance(MINUTE);
    await expect.poll(logs).not.toEqual(before);
  }
  streamer.start('1', 5);
  await nextLook();
  return { ...rig, ...streamer, nextLook };
}

test('the running bot records a stream without an overlay, and stores no chatter', async () => {
  const rig = await liveRig();
  const { chat, world } = rig.simulator;
  await rig.signIn('bot', 'the_bot');
  await expect.poll(() => rig.service.chat.state.get()).toMatchObject({ speaker: 'the_bot' });
  for (const login of ['ann', 'ann', STREAMER, 'the_bot']) chat.say(STREAMER, login, 'hello');
  chat.say(STREAMER, 'a_guest', 'hello', { sharedFrom: 'a_friend' });
  await rig.ask('!bestgame');
  rig.user.followers += 3;
  await rig.nextLook();

  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(await rig.get('/api/streams')).toEqual([
    {
      startedAt: time,
      endedAt: null,
      games: [
        {
          categoryId: '1',
          name: 'Lantern Bay',
          minutes: expect.closeTo(2, 1),
          avgViewers: 5,
          peakViewers: 5,
          chatters: 2,
          followers: 3,
        },
      ],
    },
  ]);
  const stored = JSON.stringify(await rig.channel.own.streamLogs());
  expect(stored).not.toMatch(new RegExp(`ann|\\b${world.user('ann').id}\\b`));

  rig.stop();
  await rig.nextLook();
  expect(await rig.get('/api/streams')).toMatchObject([{ endedAt: time }]);
});

test('the CSV keeps a formula as text, a loss as a number and the unknown empty', async () => {
  const name = '=HYPERLINK("x"), Ünï';
  const rig = await liveRig({ audiences: { [name]: [3], Other: [1] } });
  rig.user.followers = 5;
  rig.stream.categoryId = '';
  await rig.nextLook();
  rig.user.followers = 3;
  await rig.nextLook();
  const response = await fetch(`${rig.service.origin}/api/streams.csv`);
  const bytes = Buffer.from(await response.arrayBuffer());
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(parse(bytes, { columns: true, bom: true })).toMatchObject([
    { game_name: `'${name}`, ended_at: '', avg_viewers: '5', followers: '5', rank: '1' },
    { game_id: '', game_name: '', followers: '-2', rank: '' },
  ]);
});

test('no link or socket carries the record, and its page names no hidden game', async () => {
  const rig = await liveRig();
  const overlay = await openSocket(rig.urls().overlaySocketUrl);
  rig.user.followers = 987_654;
  await rig.nextLook();
  await rig.scan();
  await overlay.roundTrip();
  expect(overlay.ofType('ranking')).not.toEqual([]);
  const shown = [
    overlay.messages,
    rig.service.running.text('bestgame'),
    await rig.ask('!bestgame'),
  ];
  expect(JSON.stringify(shown)).not.toMatch(/987.?654|followers|chatters/);

  await rig.api('PATCH', '/api/library/games', { keys: ['list:Lantern Bay'], hidden: true });
  expect(rig.ranked()).not.toContain('Lantern Bay');
  expect(await rig.get('/api/streams')).toMatchObject([
    { games: [{ name: 'Lantern Bay', followers: 987_654 }] },
  ]);
  const page = await rig.get('/api/streams/details');
  expect(page.byGame).toMatchObject([{ name: 'A hidden game', followers: 987_654 }]);
  expect(JSON.stringify(page)).not.toContain('Lantern');
});
