import { expect, test } from 'vitest';
import { releasedPc } from './released-data.ts';

test('the own streams that the release stored are past streams, with what they have', async () => {
  const unknown = { chatters: null, followers: null };
  expect(await (await releasedPc()).json('streams')).toMatchObject([
    {
      startedAt: '2026-03-02T18:00:08.947Z',
      games: [
        { categoryId: '12', minutes: 7.74, avgViewers: 2, ...unknown },
        { name: 'Orbit Couriers', minutes: 15.52, avgViewers: 4, ...unknown },
        { name: 'Lantern Bay', minutes: 23.38, avgViewers: 5, peakViewers: 7, ...unknown },
      ],
    },
  ]);
});
