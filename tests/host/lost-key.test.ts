import { expect } from 'vitest';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig, secret } from './hosted-rig.ts';
import {
  chatOf,
  logOf,
  pairedRelay,
  pauseOf,
  readinessOf,
  restart,
  setMember,
} from './operating.ts';
import { rowsOf } from './stored-rows.ts';

const servers = serversOfThisFile();
const usualViewers = async (streamer) =>
  (await streamer.get('/api/settings')).find(({ name }) => name === 'USUAL_VIEWERS').value;

hostedTest('when the key is lost, members can sign in and leave, and the bot too', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const [returns, leaves] = [await rig.member('returns'), await rig.member('leaves')];
  const relay = await pairedRelay(rig, returns);
  const links = await returns.get('/api/links');
  const follow = (url: string) => fetch(rig.on(rig.hosts[0], url));
  await restart(rig, { TOKEN_ENCRYPTION_KEY: secret() });

  const whatToDo = expect.stringMatching(/TOKEN_ENCRYPTION_KEY[^]*put that key back.*login --bot/);
  await expect.poll(readinessOf(rig)).toMatchObject({ chat: whatToDo });
  expect(await rig.run(['logout', '--bot'], rig.env)).toMatchObject({ code: 1, stderr: whatToDo });
  expect(await pauseOf(returns)()).toMatchObject({ remedy: expect.stringContaining('Sign in') });
  expect(await (await follow(links.hooks.bestgame)).text()).toContain('open the dashboard');
  expect(await (await follow(links.overlayUrl)).text()).toBe('');
  await relay.shows(/channel is paused/);

  expect((await leaves.api('DELETE', '/api/channel')).status).toBe(204);
  expect(await rowsOf(rig, leaves.id)).toEqual([]);

  expect(await rig.signInBot()).toMatchObject({ code: 0 });
  const { callback, cookie } = await rig.consent('returns');
  const back = await fetch(callback, { headers: { cookie }, redirect: 'manual' });
  expect(back.headers.get('location')).toBe('/?sign-in=new-key');
  await expect.poll(chatOf(returns)).toMatchObject({ state: 'connected' });
  expect(await returns.ask('!bestgame')).toContain('Lantern Bay');
  expect(await (await follow(links.hooks.bestgame)).text()).toContain('Copy it again');
  await expect.poll(async () => (await returns.get('/api/status')).relays[0].online).toBe(true);
});

hostedTest('a key that is mistyped for one start destroys nothing', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { TOKEN_ENCRYPTION_KEY } = rig.env;
  const both = [await rig.member('signs_in'), await rig.member('stays_away')];
  for (const streamer of both) await streamer.api('PATCH', '/api/settings', { USUAL_VIEWERS: '7' });
  const links = await Promise.all(both.map(({ get }) => get('/api/links')));

  // The worst that can be done meanwhile: everybody goes on as if the key were lost.
  await restart(rig, { TOKEN_ENCRYPTION_KEY: secret() });
  await rig.signInBot();
  const signedIn = await rig.signIn('signs_in');
  expect(await usualViewers(signedIn)).toBeNull();
  await signedIn.api('PATCH', '/api/settings', { USUAL_VIEWERS: '9' });
  await setMember(rig, both[1], 'validate_at = 0');
  await expect.poll(logOf(rig)).toMatch(/Paused .*stays_away.*TOKEN_ENCRYPTION_KEY/);

  await restart(rig, { TOKEN_ENCRYPTION_KEY });
  for (const [index, streamer] of both.entries()) {
    await expect.poll(chatOf(streamer)).toMatchObject({ state: 'connected' });
    await rig.listensTo(streamer);
    expect(await streamer.ask('!bestgame')).toContain('Lantern Bay');
    expect(await streamer.get('/api/links')).toEqual(links[index]);
    expect(await usualViewers(streamer)).toBe('7');
  }
});
