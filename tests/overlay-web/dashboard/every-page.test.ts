import { expect } from 'vitest';
import { browserTest, openPage } from '../../support/browser.ts';
import { commandRig } from '../../support/command.ts';
import {
  dashboardRig,
  DOCK,
  namesIn,
  press,
  seriousFindings,
  shows,
  WIDE,
} from './open-dashboard.ts';
import { addPast } from './past.ts';

const ROUTES = [
  'ranking',
  'opportunities',
  'plan',
  'streams',
  'library',
  'overlay',
  'vote',
  'chat',
  'connections',
  'settings',
  'status',
  'setup/app',
  'setup/sign-in',
  'setup/games',
  'setup/overlay',
];

browserTest('a game named as an HTML tag is text everywhere', async () => {
  const [live, quiet] = ['<img src=x onerror=alert(1)>', '<marquee>Quiet</marquee>'];
  const { page, channel, api, service, errors } = await dashboardRig('', {
    audiences: { [live]: [9, 7], 'Lantern Bay': [1], [quiet]: [] },
    env: { STREAM_SCHEDULE: 'Tue 19-22' },
  });
  await addPast(channel, '3', [40, 20]);
  await api('POST', '/api/vote/open');

  const places = {
    ranking: live,
    'game/1': live,
    library: live,
    vote: live,
    opportunities: quiet,
    plan: quiet,
    'setup/games': quiet,
  };
  for (const [route, name] of Object.entries(places)) {
    await page.goto('about:blank');
    await page.goto(`${service.origin}/#/${route}`);
    await shows(page, name);
    expect(await page.locator('[onerror], marquee').count(), route).toBe(0);
  }
  expect(errors).toEqual([]);
});

browserTest(
  'the demo says so on every page, fits a dock in the dark theme, and has a chat',
  async () => {
    const { start } = await commandRig();
    const { origin } = await start(['demo']).overlayUrl();
    const { page, errors } = await openPage(`${origin}/#/chat`, DOCK);
    await press(page, 'Menu');
    await press(page, 'Dark theme');
    await page.getByRole('link', { name: 'Ranking' }).click();
    const game = await page.locator('a.name').first().getAttribute('href');

    for (const route of [...ROUTES.map((name) => `#/${name}`), game]) {
      await page.goto(`${origin}/${route}`);
      await expect.poll(() => page.locator('.loading').count()).toBe(0);
      expect(await page.getByText('Simulated', { exact: true }).isVisible(), route).toBe(true);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), route).toBe(
        DOCK.width,
      );
      expect(await seriousFindings(page), route).toEqual([]);
    }

    await page.goto(`${origin}/#/chat`);
    await press(page, 'Send');
    await shows(page.getByRole('log'), 'best pick to stream');
    await page.reload();
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
    expect(errors).toEqual([]);
  },
);

browserTest('the page says when the bot is away, and carries on when it is back', async () => {
  const { start, signIn } = await commandRig();
  await signIn();
  const bot = start(['start']);
  const { origin, port } = await bot.overlayUrl();
  const { page } = await openPage(origin, WIDE);
  await expect.poll(namesIn(page, 'ranked games')).toHaveLength(3);

  bot.child.kill();
  await bot.ended;
  await shows(page, 'what you see may be out of date');
  await press(page, 'Rescan');
  await shows(page, 'Check that it is still running');

  start(['start'], { PORT: port });
  await page.getByText('what you see may be out of date').waitFor({ state: 'detached' });
  expect(await namesIn(page, 'ranked games')()).toHaveLength(3);
});
