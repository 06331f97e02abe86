import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { browserTest } from '../../support/browser.ts';
import { dashboardRig, press, shows } from './open-dashboard.ts';

/** Gives the page time for what it must not do. */
const settled = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 500))));

browserTest('a late answer to an earlier choice does not replace the newer one', async () => {
  const { page, scan } = await dashboardRig('#/game/1');
  await shows(page, 'Over time');
  let answer;
  const held = new Promise((resolve) => (answer = resolve));
  await page.route(/days=(30|90)$/, async (route) => {
    const name = new URL(route.request().url()).search;
    const json = { ...(await (await route.fetch()).json()), name };
    if (name === '?days=30') await held;
    await route.fulfill({ json });
  });

  await Promise.all([page.waitForRequest(/days=30$/), press(page, '30 days')]);
  // This has a second request for 30 days wait behind the first.
  await scan();
  await settled(page);
  await press(page, '90 days');
  await shows(page, '?days=90');
  const late = page.waitForResponse(/days=30$/);
  answer();
  await (await late).finished();
  await settled(page);
  expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('?days=90');
});

browserTest(
  'a page that is no longer admitted gives its reload time, then tries again',
  async () => {
    const { page, service } = await dashboardRig('#/game/1');
    await shows(page, 'Over time');
    let reloads = 0;
    // No Content leaves the old page standing, as a slow line does.
    await page.route(`${service.origin}/`, (route) => (reloads++, route.fulfill({ status: 204 })));
    await page.route(/days=\d+$/, (route) =>
      route.fulfill({
        status: 401,
        json: { message: `Refused ${route.request().url()}`, remedy: '' },
      }),
    );

    const start = Date.now();
    for (const [seconds, days, expected] of [
      [0, 30, 1],
      [9, 90, 1],
      [11, 7, 2],
    ]) {
      await page.clock.setFixedTime(start + seconds * 1000);
      await press(page, `${days} days`);
      await shows(page, new RegExp(`Refused .*days=${days}`));
      await settled(page);
      await expect.poll(() => reloads).toBe(expected);
    }
  },
);
