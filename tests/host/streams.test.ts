import { expect, onTestFinished } from 'vitest';
import { connectRedis } from '../../src/store/redis/connect.ts';
import { broadcaster } from '../core/my-streams/streams-rig.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';
import { BOT, hostedRig } from './hosted-rig.ts';

const servers = serversOfThisFile();
const env = { COLLECTION_INTERVAL: '1' };

const announcesStreams = (rig, members: number) =>
  expect
    .poll(() => rig.conduit().subscriptions.filter(({ type }) => type === 'stream.online'))
    .toHaveLength(members);

hostedTest(
  "a member's stream is theirs alone, outlasts an instance, and leaves with them",
  async () => {
    // With a short interval, a slow scan's ranking would be too old to give the game a rank.
    const rig = await hostedRig(await servers());
    const { chat, eventSub, traffic } = rig.simulator;
    const [live, other] = [await rig.member('live_streamer'), await rig.member('other_streamer')];
    const gamesOn = (host) => async () => {
      await query(
        rig.env.DATABASE_URL,
        "update records set value = '0' where name = 'done:streams'",
      );
      return (await live.get('/api/streams', host))[0]?.games;
    };
    await announcesStreams(rig, 2);

    const { start, stream, user } = broadcaster(rig.simulator, live.login);
    start('2', 6);
    eventSub.conduits.notify('stream.online', { broadcaster_user_id: live.id }, live.id);
    await expect.poll(gamesOn(rig.hosts[0])).toMatchObject([{ chatters: 0, followers: 0 }]);
    for (const login of ['ann', 'ben', 'ann', live.login, BOT]) {
      chat.say(live.login, login, 'hello');
    }
    chat.say(live.login, 'a_guest', 'hello', { sharedFrom: 'a_friend' });
    chat.say(other.login, 'cem', 'hello');
    user.followers += 4;
    await expect
      .poll(gamesOn(rig.hosts[1]))
      .toMatchObject([{ name: 'Orbit Couriers', avgViewers: 6, chatters: 2, followers: 4 }]);
    expect((await live.get('/api/streams/details')).streams[0].games[0].pick.rank).toBe(2);

    expect(await other.get('/api/streams')).toEqual([]);
    expect((await fetch(`${rig.hosts[0].origin}/api/streams.csv`)).status).toBe(401);
    const asked = traffic.requests('/mock/channels/followers');
    expect(new Set(asked.map(({ query }) => query.get('broadcaster_id')))).toEqual(
      new Set([live.id]),
    );

    rig.hosts[1].child.kill();
    await rig.hosts.pop().ended;
    await rig.listensTo(live);
    for (const login of ['ann', 'dee']) chat.say(live.login, login, 'still here');
    await expect.poll(gamesOn(rig.hosts[0])).toMatchObject([{ chatters: 3 }]);

    const redis = await connectRedis(rig.env.REDIS_URL);
    onTestFinished(() => redis.disconnect());
    const key = `chatters:${live.id}`;
    const mark = expect.stringMatching(/^[\da-f]{6}$/);
    expect(await redis.zrange(key, 0, -1)).toEqual(['since', mark, mark, mark]);
    await redis.del(key);
    await expect.poll(gamesOn(rig.hosts[0])).toMatchObject([{ chatters: null }]);
    stream.categoryId = '1';
    await expect.poll(gamesOn(rig.hosts[0])).toMatchObject([{}, { chatters: 0 }]);

    await live.api('DELETE', '/api/channel');
    await expect.poll(() => redis.exists(key)).toBe(0);
    expect(await query(rig.env.DATABASE_URL, 'select * from stream_logs')).toEqual([]);
  },
);

hostedTest('only who is announced is looked for, in a category that no scan measures', async () => {
  const rig = await hostedRig(await servers(), { instances: 1, env });
  const { eventSub, traffic } = rig.simulator;
  const live = await rig.member('live_streamer', ['Lantern Bay']);
  await rig.member('other_streamer', ['Lantern Bay']);
  await announcesStreams(rig, 2);
  traffic.forget();
  const lookedFor = () =>
    traffic.requests('/mock/streams').flatMap(({ query }) => query.getAll('user_id'));

  // Twitch's lists lag behind its announcement.
  eventSub.conduits.notify('stream.online', { broadcaster_user_id: live.id }, live.id);
  await expect.poll(lookedFor).toContain(live.id);
  const { start, stop } = broadcaster(rig.simulator, live.login);
  start('3');
  const streams = () => live.get('/api/streams');
  await expect.poll(streams).toMatchObject([{ endedAt: null, games: [{ name: 'Crowd Royale' }] }]);
  stop();
  await expect.poll(streams).toMatchObject([{ endedAt: expect.any(String) }]);
  expect(new Set(lookedFor())).toEqual(new Set([live.id]));
});

hostedTest('a pause ends the record of a stream that goes on', async () => {
  const rig = await hostedRig(await servers(), { instances: 1, env });
  const live = await rig.member('live_streamer');
  const open = () =>
    query(rig.env.DATABASE_URL, 'select offline_at is null as open from stream_logs');
  broadcaster(rig.simulator, live.login).start('1');
  await expect.poll(open).toEqual([{ open: true }]);
  rig.simulator.eventSub.changePassword(live.id);
  await expect.poll(open).toEqual([{ open: false }]);
});
