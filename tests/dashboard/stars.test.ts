import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serviceRig } from '../support/rig.ts';
import { THREE_GAMES } from '../support/twitch.ts';

const ALL = ['Lantern Bay', 'Orbit Couriers', 'Crowd Royale'];

async function starRig(STARRED_ONLY = 'true') {
  const rig = await serviceRig({ audiences: { ...THREE_GAMES, 'Quiet Cove': [] } });
  await rig.api('PATCH', '/api/settings', { STARRED_ONLY });
  const mark = (title: string, marks: object) =>
    rig.api('PATCH', '/api/library/games', { keys: [`list:${title}`], ...marks });
  const star = (title: string, starred = true) => mark(title, { starred });
  return { ...rig, mark, star };
}

test('a star alone changes no ranking', async () => {
  const { star, ranked, get } = await starRig('false');
  await star('Crowd Royale');
  expect(ranked()).toEqual(ALL);
  const { games } = await get('/api/ranking/mine');
  expect(games.map(({ starred }) => starred)).toEqual([false, false, true]);
});

test('the ranking, the vote and the week plan can draw on starred games only', async () => {
  const { star, ranked, api, get, ask, channel } = await starRig();
  await star('Crowd Royale');
  expect(await ask('!gamevote')).toContain('at least two starred games');
  await star('Orbit Couriers');
  const starred = ['Orbit Couriers', 'Crowd Royale'];
  expect(ranked()).toEqual(starred);
  const quick = await get('/api/ranking');
  await channel.collector.reload();
  expect(await get('/api/ranking')).toEqual(quick);

  await api('POST', '/api/vote/open');
  const names = (games) => games.map(({ name }) => name);
  await expect.poll(async () => names((await get('/api/vote')).options)).toEqual(starred);
  const { streams } = await get('/api/plan?hours=Mon+19-22');
  expect(names(streams[0].games).sort()).toEqual(starred.toSorted());
  expect(await ask('!bestgame lantern bay')).toContain('only starred games');

  await star('Orbit Couriers', false);
  expect(ranked()).toEqual(['Crowd Royale']);
  await api('PATCH', '/api/settings', { STARRED_ONLY: 'false' });
  expect(ranked()).toEqual(ALL);
});

test('with no star, or no starred game live, chat and the API say so', async () => {
  const { star, get, ask } = await starRig();
  expect((await get('/api/ranking')).vacancy).toBe('no-stars');
  expect(await ask('!bestgame')).toContain('no game has a star');
  expect(await ask('!besttime')).toContain('no game has a star');
  await star('Quiet Cove');
  expect((await get('/api/ranking')).vacancy).toBe('no-star-live');
  expect(await ask('!bestgame')).toContain("any of this channel's starred games");
});

test('a star and a hiding leave each other alone, and hiding wins', async () => {
  const { star, mark, ranked } = await starRig();
  await mark('Lantern Bay', { hidden: true });
  await star('Lantern Bay');
  expect(ranked()).toEqual([]);
  await mark('Lantern Bay', { hidden: false });
  expect(ranked()).toEqual(['Lantern Bay']);
});

test("a star holds for every copy, and outlives a game's key and title", async () => {
  const { star, libraryFile, scan, get, ranked } = await starRig();
  await star('Orbit Couriers');
  for (const rows of [
    'Orbit Couriers,Steam,10\nORBIT COURIERS™,GOG,7',
    'Orbit Couriers Deluxe Edition,Steam,10',
  ]) {
    writeFileSync(libraryFile, `Title,Store,Game ID\nLantern Bay,Steam,20\n${rows}`);
    await scan();
    expect(ranked()).toEqual(['Orbit Couriers']);
    const { games } = await get('/api/library');
    expect(games.filter(({ starred }) => !starred).map(({ name }) => name)).toEqual([
      'Lantern Bay',
    ]);
  }
});
