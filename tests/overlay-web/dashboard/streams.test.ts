import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { lookAtOwnStream } from '../../../src/app/pc/record-streams.ts';
import { MINUTE } from '../../../src/core/base/clock.ts';
import { broadcaster } from '../../core/my-streams/streams-rig.ts';
import { browserTest } from '../../support/browser.ts';
import { fakeClock } from '../../support/fake-clock.ts';
import { card, dashboardRig, namesIn, press, shows } from './open-dashboard.ts';

browserTest('My streams fills as the streamer goes live, and gives its CSV', async () => {
  const name = '<img src=x onerror=alert(1)>';
  const clock = fakeClock();
  const { page, channel, simulator, visit, expectClean } = await dashboardRig('#/streams', {
    clock,
    audiences: { [name]: [9, 7], 'Lantern Bay': [1] },
  });
  await shows(page, 'No stream yet');

  const { start, stream, user } = broadcaster(simulator);
  async function lookAfter(minutes: number) {
    clock.jump(minutes * MINUTE);
    await lookAtOwnStream(channel);
  }
  user.followers = 20;
  start('2', 3);
  await lookAfter(10);
  clock.jump(120 * MINUTE);
  start('1', 8);
  await lookAfter(10);
  user.followers--;
  stream.categoryId = '';
  await lookAfter(10);

  await visit('Status');
  await visit('My streams');
  const live = card(page, 'Live now');
  await live.locator('canvas').waitFor();
  expect(await live.locator('.name').allTextContents()).toEqual([name, 'No category']);
  await shows(live, 'chatters unknown');
  await shows(live, 'followers −1');
  expect(await namesIn(page, 'past streams')()).toEqual(['Lantern Bay']);
  const row = card(page, 'By game').getByRole('row').filter({ hasText: 'Lantern Bay' });
  expect((await row.getByRole('cell').allTextContents()).slice(0, 4)).toEqual([
    '1',
    '10 min',
    '3',
    '8',
  ]);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download CSV'),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(',2,Lantern Bay,10');
  await expectClean();
});
