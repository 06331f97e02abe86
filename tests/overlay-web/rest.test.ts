import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { freezeAnimations, openOverlay, openTopic, RANKING_LAYOUTS } from './open-overlay.ts';
import { numberedGames, rankingOf } from './rankings.ts';
import { pulseOf, voteOf } from './states.ts';

const STRIP = { width: 1920, height: 80 };

/** Lists, in `window.scheduled`, every timer and frame that the page asks for. */
const recordScheduling = (page: Page) =>
  page.addInitScript(() => {
    const scheduled: string[] = [];
    Object.assign(window, { scheduled });
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame'] as const) {
      const recording = new Proxy(window[name], {
        apply(original, _, args) {
          scheduled.push(name);
          return Reflect.apply(original, window, args);
        },
      });
      Object.assign(window, { [name]: recording });
    }
  });

const tellVisibility = (page: Page, visible: boolean) =>
  page.evaluate(
    (detail) => window.dispatchEvent(new CustomEvent('obsSourceVisibleChanged', { detail })),
    { visible },
  );

browserTest.for(RANKING_LAYOUTS)('the %s rests, with one timer for going stale', async (layout) => {
  const ranking = rankingOf(numberedGames(5), { staleAt: '2999-01-01T00:00:00.000Z' });
  const { page, animations } = await openOverlay(ranking, {
    query: `layout=${layout}`,
    size: layout === 'ticker' ? STRIP : undefined,
    prepare: recordScheduling,
  });

  await expect.poll(animations).toBe(0);
  expect(await page.evaluate('window.scheduled')).toEqual(['setTimeout']);
});

browserTest.for([
  ['pulse', pulseOf(3, 1)],
  [
    'vote',
    voteOf(
      { Alder: 3, Birch: 1 },
      { outcome: 'winner', winner: 0, endsAt: '2001-01-01T00:00:00.000Z' },
    ),
  ],
] as const)('the %s rests, with no timer at all', async ([topic, state]) => {
  const { page, animations } = await openTopic(topic, state, {
    query: `layout=${topic}`,
    prepare: recordScheduling,
  });

  await expect.poll(animations).toBe(0);
  expect(await page.evaluate('window.scheduled')).toEqual([]);
});

browserTest('a state that moves no row and no score starts no animation', async () => {
  const { bot, page, text, animations, settle } = await openOverlay(rankingOf(['A', 'B']));
  await settle();
  await freezeAnimations(page);

  bot.publish(rankingOf(['A', { name: 'B', viewers: 321 }]));

  await expect.poll(text).toContain('321 viewers');
  expect(await animations()).toBe(0);
});

browserTest('the ticker moves only while its games do not fit and OBS shows it', async () => {
  const { bot, page, animations, settle } = await openOverlay(rankingOf(numberedGames(12)), {
    query: 'layout=ticker&count=12',
    size: STRIP,
  });
  await settle();
  expect(await animations()).toBe(1);

  await tellVisibility(page, false);
  expect(await animations()).toBe(0);
  await tellVisibility(page, true);
  expect(await animations()).toBe(1);

  bot.publish(rankingOf(numberedGames(4)));
  await expect.poll(animations).toBe(0);
  await page.setViewportSize({ ...STRIP, width: 800 });
  await expect.poll(animations).toBe(1);
});

browserTest('a moving ticker brings its last game fully into view', async () => {
  const { page, settle } = await openOverlay(rankingOf(numberedGames(20)), {
    query: 'layout=ticker&count=20',
    size: STRIP,
  });
  await settle();

  const gap = await page.locator('.frame').evaluate((frame) => {
    for (const round of document.getAnimations()) {
      round.pause();
      round.currentTime = Number(round.effect?.getTiming().duration) - 1000;
    }
    const last = frame.querySelector('.row:last-child');
    return frame.getBoundingClientRect().right - Number(last?.getBoundingClientRect().right);
  });

  expect(Math.abs(gap)).toBeLessThan(2);
});
