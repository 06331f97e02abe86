import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../src/core/base/clock.ts';
import { nextValidation } from '../../src/host/membership/validation.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { query } from '../support/servers.ts';
import { hostedRig } from './hosted-rig.ts';
import { logOf, pairedRelay, pauseOf, setMember, subscriptionsOf } from './operating.ts';
import { rowsOf } from './stored-rows.ts';

const servers = serversOfThisFile();

hostedTest('a change of password pauses the channel, and a sign-in resumes all', async () => {
  const rig = await hostedRig(await servers());
  const { eventSub } = rig.simulator;
  const streamer = await rig.member('first_streamer');
  await streamer.api('PATCH', '/api/settings', { SWITCH_GAME: 'true' });
  const relay = await pairedRelay(rig, streamer);
  const links = await streamer.get('/api/links');
  const overlay = await streamer.overlayOn(rig.hosts[1]);

  eventSub.changePassword(streamer.id);
  await overlay.closed;
  await expect
    .poll(logOf(rig))
    .toMatch(/Paused channel \d+ \(first_streamer\): Twitch no longer accepts.*30 days/);
  expect(await pauseOf(streamer)()).toEqual({
    message: expect.stringContaining('change of password'),
    remedy: expect.stringMatching(/^Sign in again.* on \d+ \w+ 20\d\d, its data is deleted/),
  });
  expect(await streamer.api('GET', '/api/ranking')).toMatchObject({
    status: 401,
    body: { message: expect.stringContaining('paused') },
  });
  expect(await (await fetch(rig.on(rig.hosts[0], links.hooks.bestgame))).text()).toContain(
    'paused',
  );
  await relay.shows(/channel is paused/);
  await expect.poll(subscriptionsOf(rig, streamer)).toEqual([]);
  expect((await rowsOf(rig, streamer.id)).join()).toContain('Lantern Bay');

  // The next scan is for the other member alone.
  await query(rig.env.DATABASE_URL, 'update interests set changed_at = 1');
  await rig.member('other', ['Crowd Royale']);
  await query(rig.env.DATABASE_URL, "delete from records where name = 'done:scan'");
  await expect.poll(logOf(rig)).toContain('Measured 1 category for 1 channel');

  const login = await fetch(`${rig.hosts[0].origin}/auth/login`, {
    headers: streamer.headers,
    redirect: 'manual',
  });
  expect(login.headers.get('location')).toContain('channel%3Amanage%3Abroadcast');
  await rig.listensTo(await rig.signIn('first_streamer'));
  expect(await streamer.ask('!bestgame')).toContain('Lantern Bay');
  // Their games, which that scan left out, are measured without waiting for the next.
  await expect
    .poll(async () => {
      const { takenAt, games } = await streamer.get('/api/ranking');
      return games.map(({ measuredAt }) => measuredAt >= takenAt);
    })
    .toEqual([true, true, true]);
  expect(await streamer.get('/api/links')).toEqual(links);
  await expect.poll(async () => (await streamer.get('/api/status')).relays[0].online).toBe(true);
  expect(logOf(rig)()).toContain('Resumed channel');
});

hostedTest('who is paused is erased after 30 days, on leaving, or on disconnecting', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { eventSub } = rig.simulator;
  const all = [];
  for (const login of ['waits', 'overdue', 'leaves', 'disconnects']) {
    const streamer = await rig.signIn(login);
    await rig.listensTo(streamer);
    eventSub.changePassword(streamer.id);
    await expect.poll(pauseOf(streamer)).toBeDefined();
    all.push(streamer);
  }
  const [waits, overdue, leaves, disconnects] = all;

  await setMember(rig, waits, `paused_at = paused_at - ${30 * DAY - HOUR}`);
  await setMember(rig, overdue, `paused_at = paused_at - ${30 * DAY}`);
  expect((await leaves.api('DELETE', '/api/channel')).status).toBe(204);
  eventSub.withdraw(disconnects.id);
  for (const [{ id, login }, cause] of [
    [overdue, 'paused for 30 days, because Twitch no longer accepts'],
    [leaves, 'its streamer chose to leave'],
    [disconnects, 'its streamer disconnected the application'],
  ]) {
    await expect.poll(logOf(rig)).toContain(`Erased channel ${id} (${login}): ${cause}`);
    expect(await rowsOf(rig, id)).toEqual([]);
  }
  expect(await pauseOf(waits)()).toBeDefined();
});

hostedTest("a revocation that is not the streamer's, or comes late, costs nothing", async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { eventSub, traffic } = rig.simulator;
  const streamer = await rig.member('first_streamer');

  traffic.forget();
  eventSub.conduits.notify('user.authorization.revoke', { user_id: streamer.id });
  await expect.poll(() => traffic.requests('/auth/validate')[0]?.status).toBe(200);
  eventSub.conduits.revoke(streamer.id, 'authorization_revoked');
  await rig.listensTo(streamer);

  eventSub.changePassword(rig.env.BOT_USER_ID);
  await expect.poll(logOf(rig)).toContain('login --bot');
  await rig.signInBot();
  await rig.listensTo(streamer);
  expect(await streamer.ask('!bestgame')).toContain('Lantern Bay');
  expect(logOf(rig)()).not.toMatch(/Paused|Erased/);
});

hostedTest('validation finds a dead token, and takes no outage for one', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { tokens, traffic } = rig.simulator;
  const streamer = await rig.signIn('first_streamer');
  tokens.withdraw(streamer.id);

  traffic.fault = ({ path }) => (path.startsWith('/auth/') ? 503 : undefined);
  await setMember(rig, streamer, 'validate_at = 0');
  await expect.poll(logOf(rig)).toContain('error 503');
  expect(await pauseOf(streamer)()).toBeUndefined();

  traffic.fault = () => undefined;
  await setMember(rig, streamer, 'validate_at = 0');
  await expect.poll(pauseOf(streamer)).toBeDefined();
});

test('ten thousand validations are spread over the hour, and each comes hourly', () => {
  const now = Date.UTC(2026, 0, 5, 12, 34);
  const perMinute = Array(60).fill(0);
  for (let id = 1000; id < 11_000; id++) {
    const time = nextValidation(String(id), now);
    perMinute[Math.ceil((time - now) / MINUTE) - 1]++;
    expect(nextValidation(String(id), time)).toBe(time + HOUR);
  }
  expect(perMinute).toHaveLength(60);
  expect(Math.max(...perMinute)).toBeLessThan(220);
});
