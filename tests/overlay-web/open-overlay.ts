import type { Page, ViewportSize } from 'playwright-core';
import { onTestFinished } from 'vitest';
import type { RankingView } from '../../src/core/view-types.ts';
import { openPage } from '../support/browser.ts';
import { startStandInBot } from './stand-in-bot.ts';

export const LAYOUTS = ['list', 'card', 'ticker'];

interface Setting {
  query?: string;
  size?: ViewportSize;
  /** Runs before the overlay loads. */
  prepare?: (page: Page) => Promise<unknown>;
}

/** The built overlay in a browser, connected to a bot that holds `ranking`. */
export async function openOverlay(ranking: RankingView, { query, size, prepare }: Setting = {}) {
  const bot = await startStandInBot(ranking);
  onTestFinished(bot.close);
  const { page, errors } = await openPage('about:blank', size);
  await prepare?.(page);
  await page.goto(`${bot.pageUrl}?${query ?? ''}`);
  if (ranking.games.length > 0) await page.locator('.row').first().waitFor();

  return {
    bot,
    page,
    errors,
    names: () => page.locator('.name').allTextContents(),
    /** The text that the audience can see, on one line. */
    text: async (selector = 'body') =>
      (await page.locator(selector).innerText()).replace(/\s+/g, ' ').trim(),
    animations: () => page.evaluate(() => document.getAnimations().length),
    /** Loads the fonts and jumps to the end of every animation that has one. */
    settle: () =>
      page.evaluate(async () => {
        await document.fonts.ready;
        for (const animation of document.getAnimations()) {
          if (animation.effect?.getTiming().iterations !== Infinity) animation.finish();
        }
      }),
  };
}
