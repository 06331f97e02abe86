import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { browserTest } from '../../support/browser.ts';
import { dashboardRig, namesIn, press, shows } from './open-dashboard.ts';

const TABLE = `Title,Store,Game ID,Hours,Last played,Installed
Lantern Bay,,,,,
Orbit Couriers,Steam,20,0,,no
Crowd Royale,Steam,30,12,2019-03-04,yes`;

async function rankingRig(env = {}) {
  const rig = await dashboardRig('#/ranking', { env });
  writeFileSync(rig.libraryFile, TABLE);
  await rig.scan();
  await shows(rig.page, '12 hours played');
  return { ...rig, listed: namesIn(rig.page, 'ranked games') };
}

browserTest('the ranking filters by what was played, and takes no unknown for zero', async () => {
  const { page, listed, expectClean } = await rankingRig();
  await page.getByLabel('Sort by').selectOption('Most played');
  await expect.poll(listed).toEqual(['Crowd Royale', 'Orbit Couriers', 'Lantern Bay']);
  for (const [label, choice, name] of [
    ['Played', 'Never', 'Orbit Couriers'],
    ['Played', 'Under 2 hours', 'Orbit Couriers'],
    ['Played', 'Not for 6 months', 'Crowd Royale'],
    ['Played', 'Playtime unknown', 'Lantern Bay'],
    ['Show', 'Not installed', 'Orbit Couriers'],
    ['Show', 'Installed', 'Crowd Royale'],
  ]) {
    await page.getByLabel(label).selectOption(choice);
    await expect.poll(listed, { message: choice }).toEqual([name]);
    await page.getByLabel(label).selectOption({ index: 0 });
  }
  await expectClean();
});

browserTest('games are starred on both pages, and can be the only ones picked', async () => {
  const { page, listed, visit, expectClean } = await rankingRig();
  await page.getByLabel('Pick from starred games only').check();
  await shows(page, 'No game has a star');
  await visit('Week plan');
  await shows(page, 'and no game has a star');

  await visit('Library');
  await press(page, 'Star Crowd Royale');
  await press(page, 'Star Lantern Bay');
  await shows(page, 'Starred (2)');
  await visit('Ranking');
  await expect.poll(listed).toEqual(['Lantern Bay', 'Crowd Royale']);
  await press(page, 'Star Lantern Bay');
  await expect.poll(listed).toEqual(['Crowd Royale']);
  await expectClean();
  await page.getByLabel('Pick from starred games only').uncheck();
  await expect.poll(listed).toHaveLength(3);
});

browserTest("Play hands the launcher's address to the browser, and the page stays", async () => {
  const { page, listed, expectClean } = await rankingRig();
  const session = await page.context().newCDPSession(page);
  await session.send('Page.enable');
  const opened = new Promise((resolve) =>
    session.once('Page.windowOpen', ({ url }) => resolve(url)),
  );
  await page.getByRole('link', { name: 'Play Crowd Royale' }).click();
  expect(await opened).toBe('steam://rungameid/30');
  expect(await page.getByRole('link', { name: 'Play Lantern Bay' }).count()).toBe(0);
  expect(await listed()).toHaveLength(3);
  await expectClean();
});

browserTest('Switch category switches it, or says how to turn that on', async () => {
  const off = await rankingRig();
  await press(off.page, 'Switch category to Crowd Royale');
  await shows(off.page, 'Turn it on under Vote and pulse');

  const { page, channel } = await rankingRig({ SWITCH_GAME: 'true' });
  await press(page, 'Switch category to Crowd Royale');
  await shows(page, 'Your category was switched to Crowd Royale.');
  expect(await channel.own.record('lastSwitch')).toMatchObject({ category: { id: '3' } });
});
