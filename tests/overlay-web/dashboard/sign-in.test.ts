import { expect } from 'vitest';
import { browserTest, openPage } from '../../support/browser.ts';
import { serviceRig, STREAMER, WITH_SECRET } from '../../support/rig.ts';
import { answerCode, card, dashboardRig, namesIn, press, reveal, shows } from './open-dashboard.ts';

browserTest(
  'with a client secret, the sign-in goes to Twitch and comes back to the set-up',
  async () => {
    const { page, visit, expectClean } = await dashboardRig('', {
      signedIn: false,
      env: WITH_SECRET,
    });

    await press(page, 'Sign in with Twitch');
    await press(page, 'Cancel');
    await shows(page, 'The sign-in was not completed on Twitch.');

    await press(page, 'Sign in with Twitch');
    await press(page, 'Authorize');
    await shows(page, `Signed in as ${STREAMER}.`);
    await page.getByRole('link', { name: 'Continue' }).click();
    await expect.poll(namesIn(page, 'games')).toHaveLength(3);
    await visit('Ranking');
    await shows(page, 'Finish the set-up');
    await expectClean();
  },
);

browserTest(
  'a first sign-in by redirect comes back to the address and page that it left',
  async () => {
    const { page, service } = await dashboardRig('', { signedIn: false, env: WITH_SECRET });
    await press(page, 'Sign in with Twitch');
    await press(page, 'Authorize');
    await shows(page, `Signed in as ${STREAMER}.`);
    expect(page.url()).toBe(`${service.origin}/#/setup/sign-in`);
  },
);

browserTest('a sign-in code is masked, and can be cancelled or declined', async () => {
  const { page, get, expectClean } = await dashboardRig('', { signedIn: false });
  const attempt = async () => (await get('/api/status')).signIn.attempt;

  await press(page, 'Sign in with a code');
  await shows(page, 'The code expires in');
  const { userCode } = await attempt();
  expect(await page.content()).not.toContain(userCode);
  expect(await reveal(page, 'Sign-in code')).toBe(userCode);
  await press(page, 'Cancel');
  await expect.poll(attempt).toBeNull();

  await press(page, 'Sign in with a code');
  await answerCode(page, 'Cancel');
  await expect.poll(attempt).toMatchObject({ state: 'failed' });
  await shows(page, (await attempt()).problem);
  await expectClean();
});

browserTest('nothing is offered beside a code, to jump away when the code goes', async () => {
  const { page, simulator } = await dashboardRig('', { signedIn: false });
  // The new account is stored before its first renewal, which the sign-in waits for.
  let renew;
  const held = new Promise((resolve) => (renew = resolve));
  simulator.traffic.fault = ({ path }) =>
    path.endsWith('/token') && simulator.tokens.outstanding().length > 0 ? held : undefined;
  const main = () => page.getByRole('main').innerText();

  await press(page, 'Sign in with a code');
  await answerCode(page);
  await page.getByRole('link', { name: /Sign in\s*, done/ }).waitFor();
  expect(await main()).toContain('The code expires in');
  expect(await main()).not.toMatch(/Signed in|Sign out|Continue/);
  renew();
  await shows(page, 'Continue');
  expect(await main()).toContain(`Signed in as ${STREAMER}.`);
  expect(await main()).not.toContain('The code expires in');
});

browserTest('Status adds a bot account, signs out after asking, and logs both', async () => {
  const { page, simulator, expectClean } = await dashboardRig('#/status');
  const bot = card(page, 'Separate bot account');

  await press(bot, 'Sign in with a code');
  await answerCode(page, 'Authorize', 'the_bot');
  await shows(card(page, 'Checks'), `Signed in as ${STREAMER}; the bot speaks as the_bot.`);

  await press(bot, 'Sign out');
  await press(bot, 'Yes, do it');
  await shows(bot, 'Sign in with a code');
  await expect.poll(() => simulator.tokens.outstanding()).toHaveLength(1);
  await press(page, 'Refresh');
  await shows(card(page, 'What was changed'), 'Signed out');
  await shows(card(page, 'What was changed'), 'bot: the_bot');
  await expectClean();
});

browserTest('under another name than localhost, the page asks for the admin token', async () => {
  const { service } = await serviceRig({ env: { ADMIN_TOKEN: 'open/sesame=' } });
  // Chromium itself leads every name under .localhost to this machine.
  const { page } = await openPage(service.origin.replace('127.0.0.1', 'studio.localhost'));
  const enter = async (token: string) => {
    await page.getByLabel('Admin token').fill(token);
    await press(page, 'Open the dashboard');
  };

  await enter('wrong');
  await shows(page, 'That token is not the right one.');
  await enter('open/sesame=');
  await expect.poll(namesIn(page, 'ranked games')).toHaveLength(3);
  await page.reload();
  await expect.poll(namesIn(page, 'ranked games')).toHaveLength(3);
});
