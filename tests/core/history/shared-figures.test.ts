import { expect, test, vi } from 'vitest';
import { HOUR, MINUTE } from '../../../src/core/base/clock.ts';
import { NO_TELEMETRY } from '../../../src/core/base/telemetry.ts';
import { sharedFigures } from '../../../src/core/history/shared-figures.ts';
import { figuresOf } from '../../../src/core/scoring/figures.ts';
import { hourOf } from '../../../src/core/scoring/outlook.ts';
import { fakeClock } from '../../support/fake-clock.ts';
import { channelRig } from '../../support/rig.ts';

const START = Date.UTC(2025, 0, 6);
const sample = (categoryId, hour) => ({
  categoryId,
  takenAt: START + hour * HOUR,
  ...figuresOf([3]),
});

async function historyRig() {
  const clock = fakeClock();
  const { store } = (await channelRig({ clock })).channel;
  const stored = store.history;
  await stored.add('', [sample('1', 0), sample('2', 0)], HOUR);
  const reads = vi.spyOn(stored, 'totals');
  const told = [];
  const onWritten = (outdated) => told.push(outdated);
  const figures = sharedFigures(store, { clock, telemetry: NO_TELEMETRY, onWritten });
  const shared = figures.history;
  const snapshots = async () => (await shared.totals('', ['1'])).get('1').snapshots;
  const idsRead = () => reads.mock.calls.flatMap(([, ids]) => ids);
  return { clock, stored, figures, shared, reads, told, snapshots, idsRead };
}

test('each category is read once, also one with no history', async () => {
  const { shared, idsRead } = await historyRig();
  await shared.totals('', ['1', 'none']);
  expect([...(await shared.totals('', ['none', '2', '1'])).keys()]).toEqual(['2', '1']);
  expect(idsRead()).toEqual(['1', 'none', '2']);
});

test('another language or span of hours gets its own answer', async () => {
  const { shared, stored } = await historyRig();
  const first = hourOf(START);
  for (const [language, end] of [
    ['', first + 1],
    ['', first + 2],
    ['de', first + 2],
  ] as const) {
    const question = [language, ['1'], first, end] as const;
    expect(await shared.hourlyScores(...question)).toEqual(await stored.hourlyScores(...question));
    expect(await shared.totals(language, ['1'])).toEqual(await stored.totals(language, ['1']));
  }
});

test("its own writing shows at once, and another's when it is told or after a while", async () => {
  const { clock, figures, shared, stored, snapshots } = await historyRig();
  expect(await snapshots()).toBe(1);
  await shared.add('', [sample('1', 1)], HOUR);
  expect(await snapshots()).toBe(2);

  await stored.add('', [sample('1', 2)], HOUR);
  expect(await snapshots()).toBe(2);
  figures.forget({ what: 'figures', categoryIds: ['1'] });
  expect(await snapshots()).toBe(3);

  await stored.add('', [sample('1', 3)], HOUR);
  clock.jump(5 * MINUTE);
  expect(await snapshots()).toBe(4);
});

test('channels that ask at the same time share one read', async () => {
  const { shared, idsRead } = await historyRig();
  const answers = await Promise.all([shared.totals('', ['1']), shared.totals('', ['2', '1'])]);
  expect(answers.map(({ size }) => size)).toEqual([1, 2]);
  expect(idsRead()).toEqual(['1', '2']);
});

test('a write outdates its own categories and no others, here and elsewhere', async () => {
  const { figures, shared, told, idsRead } = await historyRig();
  await shared.totals('', ['1', '2']);
  expect((await figures.readings.get('', ['2'])).size).toBe(0);
  await figures.readings.save('', [{ categoryId: '2', takenAt: START, viewerCounts: [4] }]);
  expect((await figures.readings.get('', ['2'])).get('2').viewerCounts).toEqual([4]);
  await shared.totals('', ['1', '2']);
  expect(idsRead()).toEqual(['1', '2', '2']);
  expect(told).toEqual([{ what: 'figures', categoryIds: ['2'] }]);
});

test('a read that a write overtakes is not remembered', async () => {
  const { shared, stored, reads, snapshots } = await historyRig();
  const old = await stored.totals('', ['1']);
  let answer;
  reads.mockReturnValueOnce(new Promise((resolve) => (answer = resolve)));
  const slow = snapshots();
  await shared.add('', [sample('1', 1)], HOUR);
  answer(old);
  expect([await slow, await snapshots()]).toEqual([1, 2]);
});

test('a read that fails is tried again', async () => {
  const { reads, snapshots } = await historyRig();
  reads.mockRejectedValueOnce(new Error('away'));
  await expect(snapshots()).rejects.toThrow('away');
  expect(await snapshots()).toBe(1);
});

test('what is derived from a shared value is worked out once for each question', async () => {
  const { figures } = await historyRig();
  const [one, other] = [{}, {}];
  let times = 0;
  const derive = (from, question) => figures.derive(from, question, () => ++times);
  expect([derive(one, 'a'), derive(one, 'a'), derive(one, 'b'), derive(other, 'a')]).toEqual([
    1, 1, 2, 3,
  ]);
});
