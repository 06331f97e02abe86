import { expect, test } from 'vitest';
import { DAY, MINUTE } from '../../src/core/base/clock.ts';
import { serviceRig } from '../support/rig.ts';

test("scans' rows of past streams give a verdict, which leaves the ranking as it is", async () => {
  const { channel, get, ranked } = await serviceRig();
  const before = ranked();
  expect((await get('/api/verdicts')).games).toEqual([]);
  for (let day = 1; day <= 18; day++) {
    const categoryId = String(1 + (day % 3));
    for (let sample = 0; sample < 6; sample++) {
      const takenAt = Date.now() - day * DAY + sample * 15 * MINUTE;
      const viewers = (categoryId === '3' ? 12 : 4) + (sample % 2);
      await channel.own.addOwnStream({ categoryId, takenAt, viewers, language: 'en', rivals: {} });
    }
  }
  await channel.collector.reload();

  const { games, picks } = await get('/api/verdicts');
  expect(games.filter(({ verdict }) => verdict === 'better')).toMatchObject([
    { categoryId: '3', streams: 6 },
  ]);
  // Those rows do not say how a game was ranked.
  expect(picks).toMatchObject({ verdict: 'too-early', streams: 0 });
  expect(ranked()).toEqual(before);
});
