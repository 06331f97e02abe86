import { expect } from 'vitest';
import {
  answerCode,
  card,
  dashboardRig,
  openBeside,
  press,
  shows,
} from '../overlay-web/dashboard/open-dashboard.ts';
import { browserTest } from '../support/browser.ts';
import { STREAMER } from '../support/rig.ts';
import { categoryId, THREE_GAMES } from '../support/twitch.ts';

browserTest('chat votes on the overlay, and the streamer switches to the winner', async () => {
  const { page, simulator, urls, expectClean } = await dashboardRig('#/vote');
  const say = (viewer: string, text: string) => simulator.chat.say(STREAMER, viewer, text);
  const overlay = await openBeside(page, `${urls().overlayUrl}?layout=vote`);
  const tally = () => overlay.locator('.votes').allTextContents();

  const switching = card(page, 'Switching your category');
  await switching.getByLabel('Let bestgame change my category').check();
  await press(switching, 'Save');
  await answerCode(page);
  await page.getByText('One more step').waitFor({ state: 'detached' });

  await press(page, 'Open a vote');
  await expect.poll(tally).toEqual(['0', '0', '0']);
  say('first_viewer', '1');
  say('second_viewer', '1');
  say('third_viewer', 'orbit couriers');
  await expect.poll(tally).toEqual(['2', '1', '0']);
  say('second_viewer', '2');
  await expect.poll(tally).toEqual(['1', '2', '0']);
  await expect
    .poll(() => card(page, 'Vote').locator('.figure').allTextContents())
    .toEqual(['1 vote', '2 votes', '0 votes']);

  await press(page, 'End the vote now');
  await expect.poll(() => overlay.locator('.winner .name').textContent()).toBe('Orbit Couriers');
  await shows(page, 'Orbit Couriers won the last vote.');

  await page.getByLabel('Stream title').fill('Chat chose this');
  await page.getByLabel('Tags').fill('Chat-Picks');
  await press(page, 'Switch category');
  await shows(page, '"Chat-Picks" cannot be a tag.');
  await page.getByLabel('Tags').fill('ChatPicks, Cosy');
  await press(page, 'Switch category');
  await shows(page, 'Your category is now Orbit Couriers.');

  expect(simulator.world.user(STREAMER).channel).toMatchObject({
    categoryId: categoryId(THREE_GAMES, 'Orbit Couriers'),
    title: 'Chat chose this',
    tags: ['ChatPicks', 'Cosy'],
  });
  await expectClean();
});
