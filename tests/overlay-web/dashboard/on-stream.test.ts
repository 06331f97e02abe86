import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { browserTest } from '../../support/browser.ts';
import { STREAMER } from '../../support/rig.ts';
import {
  card,
  dashboardRig,
  openBeside,
  overlayNames,
  press,
  reveal,
  shows,
} from './open-dashboard.ts';

browserTest('Overlay previews a look, hands it over, and replaces the URL', async () => {
  const { page, urls, expectClean } = await dashboardRig('#/overlay');
  const previewed = overlayNames(page.frameLocator('iframe'));
  const { overlayUrl } = urls();
  await expect.poll(previewed).toHaveLength(3);
  await shows(page, 'No overlay is connected yet');
  expect(await page.locator('body').innerText()).not.toContain(overlayUrl);

  await press(page, 'Top pick');
  await page.getByLabel('Theme').selectOption('Light');
  await expect.poll(previewed).toEqual(['Lantern Bay']);
  await shows(page, 'Enter the width 800 and the height 300.');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download the file'),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('layout=card&theme=light');

  const url = await reveal(page, 'Overlay URL');
  expect(url).toBe(`${overlayUrl}?layout=card&theme=light`);
  await openBeside(page, url);
  await shows(page, '1 overlay is connected.');
  await expectClean();

  await press(page, 'Replace the URL');
  await press(page, 'Yes, do it');
  await shows(page, 'Give OBS the new file or URL.');
  await expect.poll(previewed).toEqual(['Lantern Bay']);
  expect(await reveal(page, 'Overlay URL')).toBe(`${urls().overlayUrl}?layout=card&theme=light`);
  expect(urls().overlayUrl).not.toBe(overlayUrl);
});

browserTest(
  'the pulse counts for its preview, by the chosen words, until it is reset',
  async () => {
    const { page, simulator, get, expectClean } = await dashboardRig('#/vote', {
      env: { PULSE_WINDOW: '0' },
    });
    const pulse = () => get('/api/pulse');

    await page.getByLabel('Word for').fill('more');
    await press(card(page, 'Pulse settings'), 'Save');
    await card(page, 'Pulse').frameLocator('iframe').getByText('more').waitFor();
    simulator.chat.say(STREAMER, 'a_viewer', 'more');
    await expect.poll(pulse).toMatchObject({ for: 1 });

    await press(page, 'Reset to centre');
    await expect.poll(pulse).toMatchObject({ for: 0 });
    await expectClean();
  },
);

browserTest('a command gets another name and reply, which is checked on saving', async () => {
  const { page, ask, expectClean } = await dashboardRig('#/chat');
  const command = page.getByRole('group', { name: '!bestgame' });

  await command.locator('summary').click();
  await command.getByLabel('Other names').fill('!pick');
  await command.getByLabel('Your own reply').fill('Play {gaem}!');
  await press(command, 'Save');
  await shows(command, 'The template has the unknown field {gaem}.');
  await command.getByLabel('Your own reply').fill('Play {game}!');
  await press(command, 'Save');
  await shows(command, 'Saved');

  expect(await ask('!pick')).toBe('Play Lantern Bay!');
  await expectClean(1);
});

browserTest('Connections copies a URL without showing it, and replaces it', async () => {
  const { page, urls, expectClean } = await dashboardRig('#/connections');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const topPick = page.getByRole('group', { name: 'The top pick', exact: true });

  await press(topPick, 'Copy');
  await shows(topPick, 'Copied');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(await page.content()).not.toContain('token=');
  expect(await (await fetch(copied)).text()).toContain('Lantern Bay');

  await press(topPick, 'Replace');
  await press(topPick, 'No');
  expect(urls().hooks.bestgame).toBe(copied);
  await press(topPick, 'Replace');
  await expectClean();
  await press(topPick, 'Yes, do it');
  await shows(topPick, 'Replaced');
  expect((await fetch(copied)).status).toBe(403);
  expect(await reveal(page, 'The top pick')).toBe(urls().hooks.bestgame);
});
