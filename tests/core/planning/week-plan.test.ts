import { expect, test } from 'vitest';
import { adviceAt } from '../../../src/core/advice/past-advice.ts';
import { HOUR } from '../../../src/core/base/clock.ts';
import { parseSchedule } from '../../../src/core/planning/stream-schedule.ts';
import { planWeek } from '../../../src/core/planning/week-plan.ts';
import { figuresOf } from '../../../src/core/scoring/figures.ts';
import { channelRig } from '../../support/rig.ts';

const MONDAY_NOON = Date.UTC(2026, 0, 5, 12);

const names = ({ games }) => games.map(({ name }) => name);

test("each stream gets the games that are good at its hours, in the streamer's zone", async () => {
  const { channel } = await channelRig({ env: { TIME_ZONE: 'Europe/Berlin' } });
  const { categories, history } = channel.store;
  const liveAt = {
    Evenings: (hour: number) => hour >= 17,
    Mornings: (hour: number) => hour < 13,
    Deserted: () => false,
  };
  for (const [name, isLive] of Object.entries(liveAt)) {
    await categories.save([{ id: name, name, boxArtUrl: null }]);
    const samples = Array.from({ length: 14 * 24 }, (_, hoursAgo) => {
      const takenAt = MONDAY_NOON - hoursAgo * HOUR;
      const counts = isLive(new Date(takenAt).getUTCHours()) ? [8, 8] : [];
      return { categoryId: name, takenAt, ...figuresOf(counts) };
    });
    await history.add('', samples, HOUR);
  }
  const advice = await adviceAt(
    channel.store,
    channel.id,
    channel.collectorSettings(),
    MONDAY_NOON,
  );

  const plan = await planWeek(history, advice, parseSchedule('Tue 19-22, Sat 9-12')!, MONDAY_NOON);
  expect(plan.streams.map(names)).toEqual([
    ['Evenings', 'Mornings'],
    ['Mornings', 'Evenings'],
  ]);
  expect(plan.streams[0]).toMatchObject({
    slot: 'Tue 19:00-22:00',
    startsAt: '2026-01-06T18:00:00.000Z',
    endsAt: '2026-01-06T21:00:00.000Z',
    games: [
      { outlook: expect.closeTo(1, 0), confidence: 'high' },
      { outlook: expect.closeTo(0, 0) },
    ],
  });
});

test('without history, the plan is the top of the ranking, ties included', async () => {
  const audiences = { Alder: [6, 6], Birch: [7, 7], Cedar: [8, 8], Douglas: [9, 9] };
  const { channel, scan, ranked } = await channelRig({ audiences });
  const { after } = await scan();
  const slots = parseSchedule('Fri 19-22')!;
  const { streams } = await planWeek(channel.store.history, after, slots, channel.clock.now());
  expect(streams.map(names)).toEqual([ranked().slice(0, 3)]);
  expect(streams[0].games[0]).toMatchObject({ name: 'Douglas', confidence: 'low' });
});
