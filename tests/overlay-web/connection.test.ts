import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { openOverlay } from './open-overlay.ts';
import { AWKWARD_NAMES, rankingOf } from './rankings.ts';

browserTest('nothing is shown before the first scan or when no game is ranked', async () => {
  const { bot, names, text } = await openOverlay(rankingOf([], { takenAt: null }));
  expect(await text()).toBe('');

  bot.publish(rankingOf(['Alder']));
  await expect.poll(names).toEqual(['Alder']);

  bot.publish(rankingOf([]));
  await expect.poll(text).toBe('');
});

browserTest(
  'the last state stays while the bot is away, and a restarted bot is followed',
  async () => {
    const { bot, page, names, text } = await openOverlay(rankingOf(['Alder']), {
      prepare: (page) => page.clock.install(),
    });
    const afterAWhile = <T>(read: () => T) => expect.poll(() => page.clock.runFor(5000).then(read));
    bot.publish(rankingOf(['Birch']));
    await expect.poll(names).toEqual(['Birch']);
    const shown = await text();

    bot.goAway();
    await afterAWhile(bot.refusals).toBeGreaterThan(6);
    expect(await text()).toBe(shown);

    bot.restart(rankingOf(['Cedar']));
    await afterAWhile(names).toEqual(['Cedar']);
  },
);

browserTest('a rotated URL clears the page, which keeps trying', async () => {
  const { bot, names, text } = await openOverlay(rankingOf(['Alder']));

  bot.goAway(4001);

  await expect.poll(text).toBe('');
  expect(await names()).toEqual([]);
  await expect.poll(bot.refusals).toBeGreaterThan(0);
});

browserTest('errors and broken frames never reach the audience', async () => {
  const { bot, page, names, text, errors } = await openOverlay(rankingOf(['Alder']));
  const shown = await text();
  let warnings = 0;
  page.on('console', (message) => (warnings += Number(message.type() === 'warning')));

  bot.sendFrame('{"type":');
  bot.sendFrame(JSON.stringify({ type: 'error', code: 'bad_message', message: 'Bad.' }));
  await expect.poll(() => warnings).toBe(2);
  expect(await text()).toBe(shown);

  bot.publish(rankingOf(['Birch']));
  await expect.poll(names).toEqual(['Birch']);
  expect(errors).toEqual([]);
});

browserTest('everything comes from the bot, and no request names the secret URL', async () => {
  const origins = new Set<string>();
  const { bot, settle, errors } = await openOverlay(rankingOf(AWKWARD_NAMES), {
    prepare: async (page) => page.on('request', (sent) => origins.add(new URL(sent.url()).origin)),
  });
  bot.covers.add('/cover.svg');
  bot.publish(rankingOf([{ name: 'Alder', boxArtUrl: `${bot.origin}/cover.svg` }]));
  await settle();
  const paths = () => bot.requests.map(({ path }) => path);

  await expect.poll(paths).toContain('/cover.svg');
  expect(paths()).toContainEqual(expect.stringMatching(/\.woff2$/));
  expect([...origins]).toEqual([bot.origin]);
  expect(bot.requests.filter(({ referer }) => referer?.includes(bot.pageUrl))).toEqual([]);
  expect(errors).toEqual([]);
});
