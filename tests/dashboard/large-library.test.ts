import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gamesMeantBy } from '../../src/core/advice/named-games.ts';
import { serviceRig, STREAMER } from '../support/rig.ts';

const TABLE = `Title,Store
Lantern Bay,Steam
LANTERN BAY,GOG
Orbit Couriers,GOG
Crowd Royale,Epic`;

test.each([{ hidden: true }, { skipped: true }])(
  'the quick way to %o gives the advice that a reload gives',
  async (marks) => {
    const { api, get, scan, channel, simulator, libraryFile, ranked } = await serviceRig();
    writeFileSync(libraryFile, TABLE);
    const userId = simulator.world.user(STREAMER).id;
    simulator.world.streams.push({ userId, categoryId: '1', viewers: 2, language: 'en' });
    await scan();
    const [first, copy] = (await get('/api/library')).games;
    await api('PUT', '/api/library/match', { keys: [copy.key], categoryId: '2' });
    await channel.collector.scanAfresh();

    await api('PATCH', '/api/library/games', { keys: [first.key], ...marks });
    expect(ranked()).toEqual(['Crowd Royale']);
    const named = (title) => gamesMeantBy(title, channel.collector.advice.get()).length;
    expect(['Lantern Bay', 'orbit courier', 'crowd'].map(named)).toEqual([0, 0, 1]);
    const quick = await get('/api/ranking');
    expect(quick.current === null).toBe('hidden' in marks);
    await channel.collector.reload();
    expect(await get('/api/ranking')).toEqual(quick);
  },
);

test('one game is hidden without reading the sources', async () => {
  const { api, get, scan, channel, ranked } = await serviceRig();
  await scan();
  const { key, categoryName } = (await get('/api/library')).games.find(
    (game) => game.categoryName === ranked()[0],
  );
  await channel.own.replaceSources([]);
  expect((await api('PATCH', '/api/library/games', { keys: [key], hidden: true })).status).toBe(
    204,
  );
  expect(ranked()).not.toContain(categoryName);
  const unknown = { keys: ['list:Nothing'], hidden: true };
  expect((await api('PATCH', '/api/library/games', unknown)).status).toBe(400);
});

test('the set-up can mark 30,000 games as reviewed at once', async () => {
  const { api, channel } = await serviceRig();
  const games = Array.from({ length: 30_000 }, (_, index) => {
    const name = `A Cartridge with a Name of Ordinary Length ${index}`;
    return { platform: 'list', appId: name, name, lastPlayed: null };
  });
  await channel.own.replaceSources([{ id: 'many', games }]);
  const keys = games.map(({ name }) => `list:${name}`);
  expect((await api('PATCH', '/api/library/games', { keys, reviewed: true })).status).toBe(204);
  expect(Object.keys(await channel.own.record('marks'))).toHaveLength(30_000);
});
