import { expect } from 'vitest';
import { DOCK, press, seriousFindings, shows } from '../overlay-web/dashboard/open-dashboard.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { serversOfThisFile } from '../support/hosted-suite.ts';
import { hasServers } from '../support/servers.ts';
import { hostedRig, secret } from './hosted-rig.ts';
import { restart } from './operating.ts';
import { rowsOf } from './stored-rows.ts';

const servers = serversOfThisFile();

browserTest(
  'in a browser, a streamer who is refused or paused is told what to do',
  async ({ skip }) => {
    skip(!hasServers && !process.env.CI, 'PostgreSQL and Redis are not installed');
    const env = { ALLOWED_CHANNELS: 'invited' };
    const rig = await hostedRig(await servers(), { instances: 1, env });
    const { id } = rig.simulator.world.user('invited');
    const { page } = await openPage(rig.publicUrl, DOCK);
    async function signInAs(login: string) {
      await page.getByRole('link', { name: /^Sign in/ }).click();
      await page.getByLabel('Account').fill(login);
      await press(page, 'Authorize');
    }
    // The dashboard can show the same words just before it reloads, but never this heading.
    async function isPausedFor(cause: string) {
      await page.getByRole('heading', { name: 'Your channel is paused' }).waitFor();
      await shows(page, cause);
    }

    await signInAs('stranger');
    await shows(page, 'Your channel is not on its list');
    await page.goto(`${rig.publicUrl}/auth/callback?state=1.old&code=old`);
    await shows(page, 'That sign-in has expired');
    rig.simulator.traffic.fault = ({ path }) => (path === '/auth/token' ? 503 : undefined);
    await signInAs('invited');
    await shows(page, 'The sign-in did not work');
    rig.simulator.traffic.fault = () => undefined;
    await signInAs('invited');
    await page.waitForURL(`${rig.publicUrl}/#/setup/games`);

    // The open dashboard notices by itself.
    await rig.listensTo({ id });
    rig.simulator.eventSub.changePassword(id);
    await isPausedFor('change of password');
    expect(await seriousFindings(page)).toEqual([]);
    await signInAs('invited');
    await page.waitForURL(`${rig.publicUrl}/#/setup/games`);

    await restart(rig, { TOKEN_ENCRYPTION_KEY: secret() });
    await isPausedFor('encryption key has changed');
    await signInAs('invited');
    await shows(page, 'You are back, with new links');
    await page.getByRole('link', { name: 'Open Settings' }).click();
    await page.getByRole('heading', { name: 'Settings', exact: true }).waitFor();

    await restart(rig, { ALLOWED_CHANNELS: 'another' });
    await isPausedFor("no longer on this server's list");
    await press(page, 'Leave and delete my data');
    await press(page, 'Yes, do it');
    await shows(page, 'You can leave at any time');
    expect(await rowsOf(rig, id)).toEqual([]);
  },
);
