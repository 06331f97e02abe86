import { expect, onTestFinished, test } from 'vitest';
import { DAY, MINUTE, SECOND } from '../../../src/core/base/clock.ts';
import { createQueue } from '../../../src/core/base/concurrency.ts';
import { scanWarnings } from '../../../src/core/collector/scan-report.ts';
import { scheduleScans } from '../../../src/core/collector/schedule.ts';
import { fakeClock, whileTimePasses } from '../../support/fake-clock.ts';
import { channelRig, type RigOptions } from '../../support/rig.ts';
import { lookUps, searches } from '../matching/support/library.ts';

const numbered = (name: string, length: number) =>
  Array.from({ length }, (_, index) => `${name} ${index + 100}`);

/** Only a search finds its category, and it is the last of a large library. */
const LOOSE = 'Warden 2';
const UNKNOWN = numbered('Cartridge', 120);
const AUDIENCES = {
  'Lantern Bay': [9, 7, 6, 5],
  'Orbit Couriers': [4, 2, 1],
  'Warden II: The Iron Key': [1],
};

async function running(options: RigOptions = {}) {
  const clock = fakeClock(Date.UTC(2026, 0, 5, 12));
  const rig = await channelRig({
    audiences: AUDIENCES,
    titles: ['Lantern Bay'],
    clock,
    ...options,
  });
  const { collector } = rig.channel;
  const failures: unknown[] = [];
  const stop = collector.matchBehind({
    inTurn: createQueue(),
    onAdvised: () => undefined,
    onFailure: (error) => failures.push(error),
  });
  onTestFinished(() => {
    stop();
    expect(failures).toEqual([]);
  });

  /** Until the result is called, no search is answered. */
  function holdSearches() {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    rig.simulator.traffic.fault = ({ path }) => (path.includes('search') ? held : undefined);
    return release;
  }
  const complete = () => collector.advice.get().complete;
  return { ...rig, clock, collector, stop, holdSearches, complete };
}

test("a small library's first scan has all its games", async () => {
  const rig = await running({ titles: ['Lantern Bay', LOOSE] });
  expect((await rig.scan()).after).toMatchObject({ complete: true, ranking: { length: 2 } });
});

test('a first scan waits for a large library that is quickly matched', async () => {
  const titles = numbered('Game', 250);
  const rig = await running({ audiences: Object.fromEntries(titles.map((t) => [t, [1]])), titles });
  expect((await rig.scan()).after).toMatchObject({ complete: true, ranking: { length: 250 } });
  expect(new Set(lookUps(rig).map(({ path }) => path))).toEqual(new Set(['/mock/games/top']));
});

test('a first scan ranks the live games with exact names without waiting for searches', async () => {
  const rig = await running({ titles: [...UNKNOWN, LOOSE, 'Orbit Couriers'] });
  rig.holdSearches();
  const scanning = rig.scan();
  await expect.poll(() => searches(rig)).not.toEqual([]);
  await rig.clock.advance(10 * SECOND);
  await scanning;
  expect([rig.ranked(), rig.complete()]).toEqual([['Orbit Couriers'], false]);
});

test('scans go on while a large library is matched, and what is found joins the ranking', async () => {
  const rig = await running();
  await rig.scan();
  const release = rig.holdSearches();
  rig.setTitles(['Lantern Bay', ...UNKNOWN, LOOSE]);
  expect((await rig.scan()).after).toMatchObject({ complete: false, ranking: { length: 1 } });

  rig.setTitles(['Lantern Bay', ...UNKNOWN, LOOSE, 'Orbit Couriers']);
  await rig.scan();
  expect([rig.ranked(), rig.complete()]).toEqual([['Lantern Bay', 'Orbit Couriers'], false]);

  release();
  await expect.poll(rig.complete).toBe(true);
  expect(rig.ranked()).toEqual(Object.keys(AUDIENCES));
  expect(rig.collector.matching.get()).toBeNull();
});

test('reading the library for a shared scan measures nothing, and is busy until all is matched', async () => {
  const rig = await running({ titles: [...UNKNOWN, LOOSE, 'Lantern Bay'] });
  const release = rig.holdSearches();
  await rig.collector.readLibrary();
  await expect.poll(() => rig.collector.advice.get().matchedIds).toHaveLength(1);
  expect(rig.collector.isBusy()).toBe(true);
  release();
  await expect.poll(rig.collector.isBusy).toBe(false);
  expect(rig.collector.advice.get().matchedIds).toHaveLength(2);
  expect(rig.simulator.traffic.requests('/mock/streams')).toEqual([]);
});

test("the day's check does not hold a scan up, and its news is shown at once", async () => {
  const rig = await running({ audiences: { Quiet: [], 'Lantern Bay': [3] } });
  await rig.scan();
  rig.simulator.world.renameCategory('2', 'Lantern Harbor');
  let release;
  const held = new Promise((resolve) => (release = resolve));
  rig.simulator.traffic.fault = ({ path }) => (path.includes('games') ? held : undefined);
  rig.clock.jump(DAY);
  expect((await rig.scan()).after.complete).toBe(true);
  release();
  await expect.poll(rig.ranked).toEqual(['Lantern Harbor']);
});

test('matching leaves most of the rate limit to scans', async () => {
  const rig = await running({ pointsPerMinute: 120 });
  await rig.scan();
  rig.setTitles([
    'Lantern Bay',
    ...UNKNOWN.map((title, index) => `${'x'.repeat(index)}y ${title}`),
  ]);
  await rig.scan();
  let least = Infinity;
  rig.simulator.traffic.fault = () => {
    least = Math.min(least, rig.channel.twitch.budget()!.remaining);
    return undefined;
  };
  await whileTimePasses(
    rig.clock,
    (async () => expect.poll(() => searches(rig).length).toBeGreaterThan(100))(),
    500,
  );
  expect(least).toBeGreaterThan(70);
});

test('titles that could not be looked up are reported, and tried again at the next scan', async () => {
  const rig = await running();
  await rig.scan();
  rig.simulator.traffic.fault = ({ path }) => (path.includes('search') ? 400 : undefined);
  rig.setTitles(['Lantern Bay', ...UNKNOWN, LOOSE]);
  await rig.scan();
  await expect
    .poll(() => scanWarnings(rig.collector.lastOutcome.get().report))
    .toEqual([expect.stringContaining('looked up at the next scan')]);
  expect(rig.complete()).toBe(false);

  rig.simulator.traffic.fault = () => undefined;
  await rig.scan();
  await expect.poll(rig.complete).toBe(true);
});

test('after a restart, matching goes on at once, though the snapshot is fresh', async () => {
  const rig = await running();
  await rig.scan();
  const release = rig.holdSearches();
  rig.setTitles(['Lantern Bay', ...UNKNOWN, LOOSE]);
  await rig.scan();
  rig.stop();
  release();

  const { collector } = await rig.open();
  expect(collector.advice.get().complete).toBe(false);
  onTestFinished(scheduleScans(collector, rig.clock, () => 15 * MINUTE));
  await expect.poll(() => collector.advice.get().ranking).toHaveLength(2);
});
