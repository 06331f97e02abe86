import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { freezeAnimations, openTopic } from './open-overlay.ts';
import { pulseOf } from './states.ts';

const size = { width: 800, height: 100 };

/** How far each bar is filled on screen, in percent. */
const fills = (page: Page) =>
  page.locator('.bar').evaluateAll((bars) =>
    bars.map((bar) => {
      const { left, width } = bar.getBoundingClientRect();
      const end = Number(bar.firstElementChild?.getBoundingClientRect().right);
      return Math.round((100 * (end - left)) / width);
    }),
  );

browserTest.for([
  ['pulse', [50], [75]],
  ['pulse-bars', [50, 50], [75, 25]],
] as const)('%s starts at the centre and follows chat', async ([layout, centre, leaning]) => {
  const { bot, page, text, settle, errors } = await openTopic('pulse', pulseOf(0, 0), {
    query: `layout=${layout}`,
    size,
  });
  expect(await fills(page)).toEqual(centre);
  expect(await text()).toBe('Keep playing type stay 0 Something else type switch 0');

  const markup = { for: '<i>Yes</i>', against: '<img src=x>' };
  bot.publish(pulseOf(30, 10, { labels: markup, words: markup, simulated: true }));
  await expect.poll(() => text('.count-for')).toBe('30');
  await settle();

  expect(await fills(page)).toEqual(leaning);
  expect(await text('.count-against')).toBe('10');
  expect(await text()).toBe(
    '<i>Yes</i> type <i>Yes</i> 30 <img src=x> type <img src=x> 10 Simulated',
  );
  expect(errors).toEqual([]);
});

browserTest('a value that arrives on the way makes the bar turn, not jump', async () => {
  const { bot, page, text, animations, settle } = await openTopic('pulse', pulseOf(0, 0), {
    query: 'layout=pulse',
    size,
  });
  await freezeAnimations(page);
  bot.publish(pulseOf(1, 0));
  await expect.poll(animations).toBe(1);
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) animation.currentTime = 200;
  });
  const [onTheWay] = await fills(page);
  expect(onTheWay).toBeGreaterThan(50);
  expect(onTheWay).toBeLessThan(100);

  bot.publish(pulseOf(1, 9));
  await expect.poll(() => text('.count-against')).toBe('9');
  expect(await fills(page)).toEqual([onTheWay]);
  expect(await animations()).toBe(1);

  await settle();
  expect(await fills(page)).toEqual([10]);
});
