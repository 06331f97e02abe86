import { expect } from 'vitest';
import { browserTest } from '../../support/browser.ts';
import { setAudiences, THREE_GAMES } from '../../support/twitch.ts';
import { card, dashboardRig, namesIn, press, shows } from './open-dashboard.ts';
import { addPast } from './past.ts';

browserTest('Ranking explains, searches, sorts, and follows a rescan', async () => {
  const { page, simulator, expectClean } = await dashboardRig('');
  const ranked = namesIn(page, 'ranked games');
  await expect.poll(ranked).toEqual(['Lantern Bay', 'Orbit Couriers', 'Crowd Royale']);

  await press(page, 'Why Crowd Royale');
  await shows(page, 'Visibility 9 of 45');
  await page.getByLabel('Sort by').selectOption('Most viewers');
  await expect.poll(ranked).toEqual(['Crowd Royale', 'Lantern Bay', 'Orbit Couriers']);
  await page.getByLabel('Search').fill('ÓRBIT');
  await expect.poll(ranked).toEqual(['Orbit Couriers']);
  await page.getByLabel('Search').clear();
  await page.getByLabel('Sort by').selectOption('Rank');

  setAudiences(simulator, { ...THREE_GAMES, 'Lantern Bay': [900, 0], 'Crowd Royale': [8, 8, 8] });
  await press(page, 'Rescan');
  await expect.poll(ranked).toEqual(['Crowd Royale', 'Orbit Couriers', 'Lantern Bay']);
  await shows(page, 'one big channel');
  await page.getByLabel('Show').selectOption('No big channel');
  await expect.poll(ranked).toEqual(['Crowd Royale', 'Orbit Couriers']);
  await expectClean();
});

browserTest('a long ranking is drawn a page at a time', async () => {
  const audiences = Object.fromEntries(
    Array.from({ length: 35 }, (_, n) => [`Game ${n + 1}`, [5]]),
  );
  const { page } = await dashboardRig('#/ranking', { audiences });

  await expect.poll(namesIn(page, 'ranked games')).toHaveLength(25);
  await press(page, 'Next');
  await expect.poll(namesIn(page, 'ranked games')).toHaveLength(10);
  await shows(page, '26–35 of 35');
});

browserTest(
  "a game's page has its history, and marks the hours that were not measured",
  async () => {
    const { page, channel, expectClean } = await dashboardRig('#/ranking');
    await addPast(channel, '1', [40, 20]);

    await page.getByRole('link', { name: 'Lantern Bay' }).click();
    await expect.poll(() => page.locator('.chart canvas').count()).toBe(3);
    await shows(page, 'Viewers from 27 to 60');
    await press(page, 'Streams');
    const cells = () => page.locator('.heatmap tbody td').allTextContents();
    await expect
      .poll(async () => new Set(await cells()))
      .toEqual(new Set(['2', '4', 'not measured']));
    expect(await cells()).toHaveLength(7 * 24);
    expect(await page.getByRole('link', { name: 'on Twitch' }).getAttribute('href')).toContain(
      'Lantern%20Bay',
    );

    await press(page, '1 day');
    await shows(page, 'Viewers from 27 to 27');
    await expectClean();
  },
);

browserTest(
  'Opportunities waits for history, shows evidence, and follows its thresholds',
  async () => {
    const audiences = { ...THREE_GAMES, 'Quiet Cove': [] };
    const { page, channel, expectClean } = await dashboardRig('#/opportunities', { audiences });
    await shows(page, 'Still gathering history');

    await addPast(channel, '4', [40, 20]);
    await expect.poll(namesIn(page, 'opportunities')).toEqual(['Quiet Cove']);
    await shows(page, '60 at its peak');

    await page.getByLabel('Peak of at least').fill('61');
    await press(page, 'Save');
    await shows(page, 'No opportunity right now');
    await expectClean();
  },
);

browserTest('Week plan asks for the hours, and says when it cannot read them', async () => {
  const { page, channel, expectClean } = await dashboardRig('#/plan');
  await addPast(channel, '1', [40, 20]);
  await shows(page, 'When do you stream?');

  await page.getByLabel('Days and hours').fill('whenever');
  await press(page, 'Save');
  await shows(page, '"Days and hours" must be');
  await page.getByLabel('Days and hours').fill('Tue 19-22');
  await press(page, 'Save');
  await shows(card(page, 'Tue 19:00-22:00'), 'Lantern Bay');
  await expectClean(1);
});
