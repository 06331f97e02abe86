import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serviceRig } from '../support/rig.ts';
import { openSocket } from '../support/socket.ts';

const TABLE = `Title,Store,Game ID,Minutes,Last played,Installed
Lantern Bay,Steam,7654320,4321,2019-03-04,no
Lantern Bay,GOG,1234567,60,2018-01-01,yes
Lantern Bay,,,4000,,
Orbit Couriers,Steam,20,0,,no
Crowd Royale,,,,,`;

async function rigWithTable() {
  const rig = await serviceRig();
  writeFileSync(rig.libraryFile, TABLE);
  await rig.scan();
  return rig;
}

test("a game's copies add up, the installed one starts it, and unknown is not zero", async () => {
  const { get } = await rigWithTable();
  expect((await get('/api/ranking/mine')).games).toMatchObject([
    {
      playtimeMinutes: 4381,
      lastPlayed: expect.stringMatching(/^2019-03-0/),
      installed: true,
      play: { url: 'goggalaxy://openGameView/1234567', starts: false },
    },
    { playtimeMinutes: 0, installed: false, play: { url: 'steam://rungameid/20', starts: true } },
    { playtimeMinutes: null, lastPlayed: null, installed: null, play: null },
  ]);
});

test('none of it, and no verdict, reaches an overlay, chat or a text endpoint', async () => {
  const { api, ask, get, urls } = await rigWithTable();
  await api('PATCH', '/api/library/games', { keys: ['steam:20'], starred: true });
  const line = await openSocket(urls().overlaySocketUrl);
  await expect.poll(() => line.ofType('ranking')[0]?.games).toHaveLength(3);
  const { hooks } = await get('/api/links');
  const told = JSON.stringify([
    line.messages,
    await ask('!bestgame lantern bay'),
    await (await fetch(hooks.bestgame)).text(),
  ]);
  expect(told).toContain('Lantern Bay');
  expect(told).not.toMatch(
    /playtime|lastPlayed|2019-|installed|starred|verdict|rungameid|goggalaxy/i,
  );
});
