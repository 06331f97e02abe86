import { expect, test } from 'vitest';
import { HOUR } from '../../../src/core/base/clock.ts';
import { streamDetailsView } from '../../../src/core/views/stream-details-view.ts';
import { whileTimePasses } from '../../support/fake-clock.ts';
import { broadcaster, streamsRig } from './streams-rig.ts';

test('a stream is split by game, and a game that is taken up again is listed again', async () => {
  const rig = await streamsRig();
  rig.start('1', 4);
  await rig.watch(10);
  Object.assign(rig.stream, { categoryId: '2', viewers: 9 });
  await rig.watch(5);
  Object.assign(rig.stream, { categoryId: '1', viewers: 0 });
  await rig.watch(3);
  expect(await rig.streams()).toMatchObject([{ startedAt: rig.minute(0), endedAt: null }]);

  rig.stop();
  await rig.watch(1);
  expect(await rig.streams()).toMatchObject([
    {
      endedAt: rig.minute(18),
      parts: [
        { name: 'Lantern Bay', minutes: 10.5, avgViewers: 4, pick: { rank: 1, of: 3 } },
        { name: 'Orbit Couriers', minutes: 5, peakViewers: 9, pick: { rank: 2 } },
        { name: 'Lantern Bay', minutes: 2.5, avgViewers: 0 },
      ],
    },
  ]);
});

test('the average goes by time, however often a raid was looked at', async () => {
  const rig = await streamsRig();
  rig.start('1', 2);
  await rig.watch(90, 15);
  await rig.watch(1);
  rig.stream.viewers = 102;
  await rig.watch(8);
  rig.stream.viewers = 2;
  await rig.watch(1);
  expect(await rig.parts()).toMatchObject([{ minutes: 100, avgViewers: 10, peakViewers: 102 }]);
});

test('a game outside the library has its name and no rank, and no category has neither', async () => {
  const rig = await streamsRig({ titles: ['Lantern Bay'] });
  rig.start('2');
  await rig.watch(2);
  rig.stream.categoryId = '';
  await rig.watch(2);
  expect(await rig.parts()).toMatchObject([
    { categoryId: '2', name: 'Orbit Couriers', pick: { rank: null, of: 1, outlook: null } },
    { categoryId: null, name: null },
  ]);
});

test("a language filter that leaves out the streamer's language leaves the record whole", async () => {
  const rig = await streamsRig({ env: { STREAM_LANGUAGE: 'de' } });
  rig.start('1', 6);
  await rig.watch(2);
  expect(await rig.parts()).toMatchObject([{ name: 'Lantern Bay', avgViewers: 6 }]);
});

test.each([
  ['that was seen', 1],
  ['between two looks', 5],
])('a short drop %s neither splits the stream nor counts as time', async (_, step) => {
  const rig = await streamsRig();
  rig.start('1');
  await rig.watch(10);
  rig.stop();
  await (step === 1 ? rig.watch(4) : rig.pass(4));
  rig.start('1');
  await rig.watch(10);
  expect(await rig.streams()).toMatchObject([
    { startedAt: rig.minute(0), endedAt: null, parts: [{ minutes: 20 }] },
  ]);
});

test.each([true, false])('a break of 20 minutes splits it (seen: %s)', async (seen) => {
  const rig = await streamsRig();
  rig.start('1');
  await rig.watch(5);
  rig.stop();
  await (seen ? rig.watch(20, 5) : rig.pass(20));
  rig.start('1');
  await rig.watch(1);
  expect(await rig.streams()).toMatchObject([
    { startedAt: rig.minute(25), endedAt: null },
    { startedAt: rig.minute(0), endedAt: rig.minute(5) },
  ]);
});

test('hours that were not seen are a gap in one stream, though a scan sees it first', async () => {
  const rig = await streamsRig();
  rig.start('1', 6);
  await rig.watch(5);
  rig.pass(120);
  await rig.scan();
  await rig.watch(8, 4);
  const streams = await rig.streams();
  expect(streams).toMatchObject([{ parts: [{ minutes: 13, avgViewers: 6 }] }]);
  expect(streamDetailsView(streams, new Set()).chart.viewers).toEqual([
    6,
    6,
    6,
    6,
    6,
    null,
    6,
    6,
    6,
  ]);
});

test('joined in mid-stream, it has its true start, and no minutes or rank from before', async () => {
  const rig = await streamsRig();
  rig.start('1');
  rig.pass(90);
  await rig.scan();
  await rig.look();
  expect(await rig.streams()).toMatchObject([
    { startedAt: rig.minute(0), parts: [{ minutes: null, followers: null, pick: null }] },
  ]);
  await rig.watch(3);
  expect(await rig.parts()).toMatchObject([{ minutes: 3, followers: 0, pick: null }]);
});

test('a stream whose end nobody saw ends when it was last seen', async () => {
  const rig = await streamsRig();
  rig.start('1');
  await rig.watch(2);
  rig.pass(60);
  expect(await rig.streams()).toMatchObject([{ endedAt: rig.minute(2) }]);
});

test('a stale ranking gives no rank; the scan that follows does, and later ones keep it', async () => {
  const rig = await streamsRig();
  rig.pass(100);
  rig.start('2');
  await rig.watch(1);
  expect(await rig.parts()).toMatchObject([{ pick: null }]);
  await rig.scan();
  await rig.watch(1);
  const [{ pick }] = await rig.parts();
  expect(pick).toMatchObject({ rank: 2, outlook: expect.any(Number) });

  const { world } = rig.simulator;
  world.streams = world.streams.filter(({ categoryId }) => categoryId !== '1');
  await rig.scan();
  await rig.watch(1);
  expect(await rig.parts()).toMatchObject([{ pick }]);
});

test('an outage of Twitch does not end the stream', async () => {
  const rig = await streamsRig();
  rig.start('1');
  await rig.watch(1);
  rig.simulator.traffic.fault = () => 503;
  await whileTimePasses(rig.clock, rig.watch(1));
  expect(await rig.streams()).toMatchObject([{ endedAt: null }]);
});

test('a clock that is an hour behind Twitch still makes one stream', async () => {
  const rig = await streamsRig();
  rig.start('1');
  rig.stream.startedAt += HOUR;
  await rig.watch(80, 10);
  expect(await rig.streams()).toHaveLength(1);
});

test('a clock that is set back spoils no figure, and recording goes on', async () => {
  const rig = await streamsRig();
  rig.start('1');
  await rig.watch(10);
  rig.pass(-5);
  await rig.watch(7);
  expect(await rig.parts()).toMatchObject([{ minutes: 12 }]);

  rig.pass(-600);
  rig.start('2');
  await rig.watch(2);
  expect((await rig.streams())[1].parts).toMatchObject([{ categoryId: '2', minutes: 2 }]);
});

test('what scans alone have seen is read as streams, and stays once a look has stored it', async () => {
  const rig = await streamsRig();
  for (const categoryId of ['1', '2']) {
    rig.start(categoryId, 5);
    for (let scans = 0; scans < 3; scans++) {
      rig.pass(15);
      await rig.scan();
    }
    rig.pass(600);
  }
  rig.stop();
  const unknown = { chatters: null, followers: null, pick: null };
  const before = await rig.streams();
  expect(before).toMatchObject([
    { parts: [{ name: 'Orbit Couriers', minutes: 30, avgViewers: 5, ...unknown }] },
    { startedAt: rig.minute(15), endedAt: rig.minute(45), parts: [{ name: 'Lantern Bay' }] },
  ]);
  await rig.look();
  expect(await rig.channel.own.streamLogs()).toHaveLength(2);
  expect(await rig.streams()).toEqual(before);
});

test("another account's streams are neither shown nor joined", async () => {
  const rig = await streamsRig();
  rig.start('1');
  await rig.watch(2);
  await rig.signIn('streamer', 'a_flatmate');
  await expect.poll(rig.streams).toEqual([]);
  broadcaster(rig.simulator, 'a_flatmate').start('2');
  await rig.watch(2);
  expect(await rig.streams()).toMatchObject([{ parts: [{ categoryId: '2' }] }]);
});

test.each([
  ['1', 0],
  ['0', 1],
])('HISTORY_RETENTION_DAYS=%s leaves %i streams after two days', async (days, left) => {
  const rig = await streamsRig({ env: { HISTORY_RETENTION_DAYS: days } });
  rig.start('1');
  await rig.watch(2);
  rig.stop();
  rig.pass(48 * 60);
  await rig.scan();
  expect(await rig.streams()).toHaveLength(left);
});
