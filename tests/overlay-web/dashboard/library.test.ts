import { expect } from 'vitest';
import { browserTest } from '../../support/browser.ts';
import { card, dashboardRig, namesIn, press, shows } from './open-dashboard.ts';

browserTest('a title that Twitch does not know is mended by searching', async () => {
  const titles = ['Lantern Bay', 'Space Post'];
  const { page, ranked, expectClean } = await dashboardRig('#/library', { titles });

  await press(page, 'Not found on Twitch (1)');
  await expect.poll(namesIn(page, 'games')).toEqual(['Space Post']);
  await press(page, 'Category of Space Post');
  await page.getByLabel('Name on Twitch').fill('orbit');
  await press(card(page, 'Your games'), 'Search Twitch');
  await shows(page, 'Orbit Couriers');
  await expectClean();
  await press(page, 'Choose Orbit Couriers');

  await shows(page, 'Not found on Twitch (0)');
  await expect.poll(ranked).toEqual(['Lantern Bay', 'Orbit Couriers']);
});

browserTest('games are skipped, and a hidden one is named only when asked for', async () => {
  const { page, ranked, expectClean } = await dashboardRig('#/library');

  await press(page, 'Skip Crowd Royale');
  await page.getByRole('checkbox', { name: 'Lantern Bay' }).uncheck();
  await expect.poll(ranked).toEqual(['Orbit Couriers']);

  await page.reload();
  await expect.poll(namesIn(page, 'games')).toEqual(['Crowd Royale', 'Orbit Couriers']);
  expect(await page.content()).not.toContain('Lantern Bay');
  await press(page, 'Hidden (1)');
  await page.getByRole('checkbox', { name: 'Lantern Bay' }).click();
  await expect.poll(ranked).toEqual(['Lantern Bay', 'Orbit Couriers']);
  await expectClean();
});

browserTest('the games of an added file come up for review, and go with the file', async () => {
  const { page, visit, expectClean } = await dashboardRig('#/library', { titles: ['Lantern Bay'] });
  const add = (text: string) =>
    page
      .locator('[type=file]')
      .setInputFiles({ name: 'more #1.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await press(page, 'Mark 1 new game as seen');
  await shows(page, 'New (0)');

  await add('\n');
  await expect
    .poll(() => card(page, 'Sources').getByRole('alert').innerText())
    .toContain('more #1.txt');
  await add('- Orbit Couriers\n## Wish list\n- Moth Harbor');
  await shows(page, 'Added 1 game');
  const preview = page.getByRole('region', { name: 'Read from more #1.txt' });
  await preview.getByText('1 left out: only on a wish list').click();
  expect(await preview.innerText()).toMatch(/Orbit Couriers[^]*Moth Harbor/);
  await visit('Ranking');
  await page.getByRole('link', { name: 'Look through them' }).click();
  await expect.poll(namesIn(page, 'games')).toEqual(['Orbit Couriers']);

  await press(page, 'Remove more #1.txt');
  await shows(page, 'All (1)');
  await expectClean(1);
});

browserTest(
  'changes that come while the library is being listed make one more request',
  async () => {
    const { page, channel, visit } = await dashboardRig('#/status');
    const waiting = [];
    await page.route('**/api/library', (route) => void waiting.push(route));
    let revisions = 0;
    page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => /^."type":"status"/.test(payload) && revisions++),
    );
    await page.reload();
    await visit('Library');
    await expect.poll(() => waiting).toHaveLength(1);
    for (let change = 0; change < 4; change++) {
      const before = revisions;
      await channel.collector.reload();
      await expect.poll(() => revisions).toBeGreaterThan(before);
    }
    expect(waiting).toHaveLength(1);

    await waiting[0].continue();
    await shows(page, 'Lantern Bay');
    await expect.poll(() => waiting).toHaveLength(2);
  },
);

browserTest("a proxy's refusal of a file is not taken for a stopped bot", async () => {
  const { page } = await dashboardRig('#/library');
  for (const [status, cause] of [
    [413, /proxy .* too large.*operator/],
    [502, /proxy .* error 502.*Try again/],
    [403, /proxy .* error 403/],
  ]) {
    await page.route('**/api/library/uploads/*', (route) =>
      route.fulfill({ status, contentType: 'text/html', body: '<h1>Refused</h1>' }),
    );
    await page
      .locator('[type=file]')
      .setInputFiles({ name: `${status}.txt`, mimeType: 'text/plain', buffer: Buffer.from('Go') });
    await expect.poll(() => card(page, 'Sources').getByRole('alert').innerText()).toMatch(cause);
  }
});
