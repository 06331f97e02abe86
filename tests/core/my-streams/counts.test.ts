import { expect, test } from 'vitest';
import { followerTotal } from '../../../src/twitch/followers.ts';
import { WITH_SECRET } from '../../support/rig.ts';
import { streamsRig } from './streams-rig.ts';

const followersFail = ({ simulator }, fail: boolean) =>
  (simulator.traffic.fault = ({ path }) => (fail && path.endsWith('followers') ? 400 : undefined));

test('each game has its own distinct chatters and its own net followers', async () => {
  const rig = await streamsRig();
  rig.user.followers = 100;
  rig.chat('before the stream');
  rig.pass(1);
  rig.start('1');
  rig.chat('a', 'b');
  await rig.watch(2);
  rig.chat('a', 'c');
  rig.user.followers = 103;
  rig.stream.categoryId = '2';
  await rig.watch(2);
  rig.chat('a');
  rig.user.followers = 101;
  rig.stop();
  await rig.watch(1);
  rig.chat('after the stream');
  rig.user.followers = 200;
  await rig.watch(2);
  expect(await rig.parts()).toMatchObject([
    { chatters: 3, followers: 3 },
    { chatters: 1, followers: -2 },
  ]);
});

test('a chatter counts once across a drop', async () => {
  const rig = await streamsRig();
  rig.start('1');
  rig.chat('a', 'b');
  await rig.watch(2);
  rig.stop();
  await rig.watch(2);
  rig.start('1');
  rig.chat('a', 'c');
  await rig.watch(1);
  expect(await rig.parts()).toMatchObject([{ chatters: 3 }]);
});

test("a restart makes that game's chatters unknown, and costs nothing else", async () => {
  const rig = await streamsRig();
  rig.start('1');
  rig.chat('a', 'b');
  await rig.watch(2);
  rig.restart();
  rig.chat('a', 'b', 'c');
  rig.user.followers = 2;
  await rig.watch(2);
  rig.stream.categoryId = '2';
  await rig.watch(1);
  rig.chat('a');
  await rig.watch(1);
  expect(await rig.parts()).toMatchObject([
    { chatters: null, followers: 2, minutes: 4.5 },
    { chatters: 1 },
  ]);
});

test('a restart as the stream ends keeps the count', async () => {
  const rig = await streamsRig();
  rig.start('1');
  rig.chat('a', 'b');
  await rig.watch(2);
  rig.stop();
  rig.restart();
  await rig.watch(1);
  expect(await rig.parts()).toMatchObject([{ chatters: 2 }]);
});

test.each([
  [2, 1],
  [10, null],
])('after %i minutes without chat, the chatters are %s', async (minutes, chatters) => {
  const rig = await streamsRig();
  rig.start('1');
  rig.chat('a');
  await rig.watch(1);
  rig.setListening(false);
  await rig.watch(minutes);
  expect(await rig.parts()).toMatchObject([{ chatters }]);
  rig.setListening(true);
  await rig.watch(1);
  expect(await rig.parts()).toMatchObject([{ chatters }]);
});

test('followers that cannot be read are unknown, and the rest is recorded', async () => {
  const rig = await streamsRig();
  rig.user.followers = 50;
  rig.start('1', 7);
  followersFail(rig, true);
  await rig.watch(2);
  expect(await rig.parts()).toMatchObject([{ followers: null, avgViewers: 7, chatters: 0 }]);

  followersFail(rig, false);
  await rig.watch(1);
  rig.user.followers = 51;
  await rig.watch(1);
  followersFail(rig, true);
  await rig.watch(2);
  expect(await rig.parts()).toMatchObject([{ followers: 1 }]);
  await rig.watch(10, 5);
  expect(await rig.parts()).toMatchObject([{ followers: null }]);
});

test('followers who came while the PC was off go to no game', async () => {
  const rig = await streamsRig();
  rig.start('1');
  await rig.watch(2);
  rig.pass(120);
  rig.user.followers = 30;
  rig.stream.categoryId = '2';
  await rig.watch(2);
  rig.stop();
  rig.pass(600);
  rig.user.followers = 40;
  await rig.look();
  expect(await rig.parts()).toMatchObject([{ followers: 0 }, { followers: 0 }]);
});

test("the follower total takes a user's token, and no scope", async () => {
  const { channel, user, signIn } = await streamsRig({ env: WITH_SECRET });
  const { helix } = channel.twitch;
  user.followers = 12;
  await signIn('streamer', user.login, []);
  expect(await followerTotal(helix.streamer, user.id)).toBe(12);
  await expect(followerTotal(helix.app, user.id)).rejects.toThrow(/401|token/i);
});
