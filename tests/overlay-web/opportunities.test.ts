import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { openTopic, stopClockAtScan } from './open-overlay.ts';
import { afterScan, MINUTE, numberedGames } from './rankings.ts';
import { opportunitiesOf } from './states.ts';

browserTest(
  'the first opportunities are shown with their evidence, and none is no panel',
  async () => {
    const { bot, names, text, errors } = await openTopic(
      'opportunities',
      opportunitiesOf(numberedGames(9)),
      { query: 'layout=opportunities&count=2' },
    );
    expect(await names()).toEqual(numberedGames(2));
    expect(await text('.row:first-child')).toContain(
      '42 per stream peak 320 from 400 scans live 34% of the time 64 viewers when live',
    );

    bot.publish(opportunitiesOf([]));
    await expect.poll(text).toBe('');
    expect(errors).toEqual([]);
  },
);

browserTest('stale opportunities show their age and stop saying "now"', async () => {
  const view = opportunitiesOf(['Alder'], { simulated: true, staleAt: afterScan(30) });
  const { page, text } = await openTopic('opportunities', view, {
    query: 'layout=opportunities',
    prepare: stopClockAtScan,
  });
  expect(await text('.heading')).toBe('OPPORTUNITIES nobody is live now Simulated');

  await page.clock.runFor(31 * MINUTE);
  expect(await text('.heading')).toBe('OPPORTUNITIES nobody was live Simulated 31 min old');
});
