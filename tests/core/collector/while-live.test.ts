import { expect, test, vi } from 'vitest';
import { HOUR, MINUTE } from '../../../src/core/base/clock.ts';
import { fakeClock, whileTimePasses } from '../../support/fake-clock.ts';
import { channelRig, serviceRig, STREAMER } from '../../support/rig.ts';
import { openSocket } from '../../support/socket.ts';

/** Twelve games, best first, and a thirteenth that the streamer does not own. */
const audiences = Object.fromEntries(
  Array.from({ length: 13 }, (_, index) => [`Game ${index + 1}`, [20 - index, 20 - index]]),
);
const titles = Object.keys(audiences).slice(0, 12);
const NOT_OWNED = '13';

function runChannel({ simulator: { world } }, categoryId: string, viewers = 7) {
  const stream = { userId: world.user(STREAMER).id, categoryId, viewers, language: 'en' };
  world.streams.push(stream);
  return stream;
}

async function scannedRig() {
  const clock = fakeClock();
  const rig = await channelRig({ clock, audiences, titles });
  await rig.scan();
  const { collector } = rig.channel;
  async function refresh(after = MINUTE) {
    clock.jump(after);
    rig.simulator.traffic.forget();
    await collector.refreshLive();
    return collector.advice.get();
  }
  const measuredIds = () => rig.streamLists().flatMap(({ query }) => query.getAll('game_id'));
  return { ...rig, clock, refresh, measuredIds };
}

test('a refresh measures the top ten and the current category, and shows the real place', async () => {
  const rig = await scannedRig();
  runChannel(rig, NOT_OWNED);
  rig.simulator.world.streams[0].viewers = 21;
  const { current, ranking } = await rig.refresh();
  expect(
    rig
      .measuredIds()
      .map(Number)
      .sort((a, b) => a - b),
  ).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13]);
  expect(ranking.find(({ category }) => category.id === '1')?.figures.viewers).toBe(41);
  expect(current).toMatchObject({
    category: { name: 'Game 13' },
    ownViewers: 7,
    place: 3,
    streams: 3,
  });
});

test('a refresh adds nothing to history, even in a new interval', async () => {
  const rig = await scannedRig();
  runChannel(rig, NOT_OWNED);
  const { history } = rig.channel.store;
  const totals = () => history.totals('', ['1', NOT_OWNED]);
  const before = await totals();
  expect((await rig.refresh(HOUR / 2)).current).not.toBeNull();
  expect(await totals()).toEqual(before);
});

test('while the channel is not live, a refresh only asks whether it is', async () => {
  const { refresh, measuredIds, simulator } = await scannedRig();
  expect((await refresh()).current).toBeNull();
  expect(measuredIds()).toEqual([]);
  expect(simulator.traffic.requests('/mock/streams')).toHaveLength(1);
});

test('the current game goes when the stream ends', async () => {
  const rig = await scannedRig();
  runChannel(rig, '1');
  expect((await rig.refresh()).current?.category.id).toBe('1');
  rig.simulator.world.streams.pop();
  expect((await rig.refresh()).current).toBeNull();
});

test.each(['user_id', 'game_id'])(
  'the current game stays when the request by %s fails',
  async (key) => {
    const rig = await scannedRig();
    runChannel(rig, '1');
    const { current } = await rig.refresh();
    rig.simulator.traffic.fault = ({ query }) => (query.has(key) ? 503 : undefined);
    expect((await whileTimePasses(rig.clock, rig.refresh())).current).toEqual(current);
  },
);

test('a current game from outside the library stays through a scan', async () => {
  const rig = await scannedRig();
  runChannel(rig, NOT_OWNED);
  await rig.refresh();
  rig.clock.jump(MINUTE / 2);
  expect((await rig.scan()).after.current?.category.id).toBe(NOT_OWNED);
});

test('a stream with no category has no current game, and the top ten are still refreshed', async () => {
  const rig = await scannedRig();
  runChannel(rig, '');
  expect((await rig.refresh()).current).toBeNull();
  expect(rig.measuredIds()).toHaveLength(10);
});

test('refreshes come every minute while an overlay is connected, and at no other time', async () => {
  const clock = fakeClock();
  const rig = await serviceRig({ clock });
  const own = runChannel(rig, '1');
  const refreshes = vi.spyOn(rig.channel.collector, 'refreshLive');
  rig.simulator.traffic.forget();
  await clock.advance(2 * MINUTE);
  expect(refreshes).not.toHaveBeenCalled();
  expect(rig.streamLists()).toEqual([]);

  const overlay = await openSocket((await rig.get('/api/status')).overlaySocketUrl);
  /** In steps, as the hub drops an overlay that has no time to answer its pings. */
  async function shownAfterAMinute() {
    for (let step = 0; step < 6; step++) {
      await clock.advance(MINUTE / 6);
      await Promise.all(refreshes.mock.results.map(({ value }) => value));
      await overlay.roundTrip();
    }
    return overlay.ofType('ranking').at(-1).current;
  }
  expect(await shownAfterAMinute()).toMatchObject({ name: 'Lantern Bay', place: 3, streams: 5 });
  own.viewers = 50;
  expect(await shownAfterAMinute()).toMatchObject({ ownViewers: 50, place: 1 });
  expect(refreshes).toHaveBeenCalledTimes(3);

  overlay.socket.close();
  await expect.poll(() => rig.service.hub.overlays(rig.channel.id)).toBe(0);
  await clock.advance(2 * MINUTE);
  expect(refreshes).toHaveBeenCalledTimes(3);
});
