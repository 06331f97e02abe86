// One instance with 1,000 channels of 300 games and 2,000 overlays, beside a tenth of that. Both
// draw their games from the same 3,000 categories. Needs PostgreSQL and Redis to be installed.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { loadLinkTokens } from '../src/app/link-tokens.ts';
import { DAY } from '../src/core/base/clock.ts';
import { figuresOf } from '../src/core/scoring/figures.ts';
import { HOST_CHANNEL } from '../src/host/instance.ts';
import { noise } from '../src/simulator/noise.ts';
import { CONFIDENTIAL_CLIENT } from '../src/simulator/simulator.ts';
import { openPostgresStore } from '../src/store/postgres.ts';
import { HOSTED_BOT_SCOPES } from '../src/twitch/scopes.ts';
import { freePort, startServers } from '../tests/support/servers.ts';
import { atRate, compare, percentile, timeReplies, usageOf } from './measuring.ts';
import { generatedScene, MAIN, scratchFolder, simulate, startProcess, until } from './product.ts';

const CATEGORIES = 3000;
const GAMES = 300;
const DAYS = 90;
const COMMANDS = { perSecond: 25, total: 1000 };

const servers = await startServers();
const scene = generatedScene(CATEGORIES);

/** Members as signing in and adding a file would leave them. */
async function enrol(store, simulator, channels: number) {
  async function signIn(channelId: string, role: string, user, scopes: string[]) {
    const { accessToken, refreshToken, expiresAt } = simulator.tokens.issue(
      CONFIDENTIAL_CLIENT,
      user,
      scopes,
    );
    const account = {
      accessToken,
      refreshToken,
      expiresAt,
      userId: user.id,
      login: user.login,
      scopes,
      lapsed: false,
    };
    await store.channel(channelId).secrets.set(`account.${role}`, JSON.stringify(account));
  }
  await signIn(HOST_CHANNEL, 'bot', simulator.world.user('the_bot'), HOSTED_BOT_SCOPES);

  const members = [];
  for (let index = 0; index < channels; index++) {
    const user = simulator.world.user(`streamer${index}`);
    const first = Math.floor(noise(index) * CATEGORIES);
    const games = Array.from(
      { length: GAMES },
      (_, game) => scene.categories[(first + game * 7) % CATEGORIES].name,
    ).map((name) => ({
      platform: 'list',
      appId: name,
      name,
      playtimeMinutes: null,
      lastPlayed: null,
      installed: null,
    }));
    await store.members.join(user.id);
    await signIn(user.id, 'streamer', user, ['channel:bot']);
    await store.channel(user.id).saveRecord('uploads', [['games.txt', games]]);
    members.push({ ...user, token: (await loadLinkTokens(store, user.id)).overlay });
  }
  return members;
}

/** A row for each category and day, as after 90 days. Rows are what is read, so one sample fills each. */
async function addHistory(store) {
  for (let day = DAYS - 1; day > 0; day--) {
    const takenAt = Date.now() - day * DAY;
    const samples = scene.categories.map(({ id }, index) => ({
      categoryId: id,
      takenAt,
      ...figuresOf(index % 3 === 0 ? [9, 4, 1] : []),
    }));
    await store.history.add('', samples, DAY);
  }
}

async function run(channels: number) {
  const { simulator } = await simulate(scene);
  const { chat, traffic, world } = simulator;
  const port = await freePort();
  const env = {
    ...(await servers.freshDatabases()),
    TWURPLE_MOCK_API_PORT: String(simulator.port),
    TWITCH_CLIENT_ID: CONFIDENTIAL_CLIENT.id,
    TWITCH_CLIENT_SECRET: CONFIDENTIAL_CLIENT.secret,
    BOT_USER_ID: world.user('the_bot').id,
    // A verified bot's limit. An ordinary account could not send this many replies.
    BOT_MESSAGE_LIMIT: '7500',
    PUBLIC_URL: `http://localhost:${port}`,
    PORT: String(port),
    SESSION_SECRET: randomBytes(32).toString('hex'),
    TOKEN_ENCRYPTION_KEY: randomBytes(32).toString('hex'),
    BESTGAME_DATA_DIR: scratchFolder(),
  };
  chat.verified.add(env.BOT_USER_ID);
  const store = await openPostgresStore(
    env.DATABASE_URL,
    Buffer.from(env.TOKEN_ENCRYPTION_KEY, 'hex'),
  );
  const members = await enrol(store, simulator, channels);
  await addHistory(store);
  const own = store.channel(HOST_CHANNEL);

  const host = startProcess([MAIN, 'host'], { env, cwd: env.BESTGAME_DATA_DIR });
  await host.shows(/Measured/, 900);
  // Matching goes on behind the first scan, and what it finds is measured.
  const asks = () => traffic.requests().filter(({ path }) => /games|search|streams/.test(path));
  for (const { id } of members) {
    await until(async () => (await store.channel(id).matches()).size === GAMES, 900);
  }
  await setTimeout(5000);
  const firstScan = asks().length;
  await until(async () => (await store.members.list()).every(({ conduitId }) => conduitId));

  const overlays = [];
  for (const [index, { token }] of [...members, ...members].entries()) {
    // From several loopback addresses, since each address has a rate limit.
    const socket = new WebSocket(`ws://127.0.0.1:${port}/overlay/${token}/socket?topics=ranking`, {
      localAddress: `127.0.0.${1 + (index % 20)}`,
    });
    const overlay = { takenAt: null };
    socket.on(
      'message',
      (data) => (overlay.takenAt = /"takenAt":"([^"]+)/.exec(data.toString('latin1', 0, 200))?.[1]),
    );
    await once(socket, 'message');
    overlays.push(overlay);
  }
  await until(() => overlays.every(({ takenAt }) => takenAt));

  let asked = 0;
  async function p99While(busy: () => boolean) {
    const { ask, delays } = timeReplies(chat);
    const from = asked;
    do {
      await atRate(
        COMMANDS.perSecond,
        COMMANDS.perSecond + 1,
        (index) => index > 0 && ask(members[asked++ % channels].login),
      );
    } while (busy() || asked - from < COMMANDS.total / 4);
    await until(() => delays.length === asked - from, 60);
    return percentile(delays, 0.99);
  }
  await p99While(() => false);
  const calmUntil = asked + COMMANDS.total;
  const calm = await p99While(() => asked < calmUntil);

  traffic.forget();
  const before = overlays[0].takenAt;
  await own.saveRecord('done:scan', 0);
  const scanStart = performance.now();
  let scanTook = 0;
  void until(() => overlays.every(({ takenAt }) => takenAt !== before), 900).then(
    () => (scanTook = performance.now() - scanStart),
  );
  const scanning = await p99While(() => scanTook === 0);
  const requests = traffic
    .requests('/mock/streams')
    .filter(({ query }) => query.has('game_id')).length;

  await setTimeout(1000);
  const { megabytes } = usageOf(host.child.pid);
  console.log(
    `${channels} channels, ${overlays.length} overlays: ${megabytes.toFixed(0)} MB; ${firstScan} requests for the first scan; ` +
      `a scan reaches every overlay in ${(scanTook / 1000).toFixed(0)} s`,
  );
  await host.stop();
  await Promise.all([store.close(), simulator.close()]);
  return { calm, scanning, requests };
}

try {
  const [few, many] = [await run(100), await run(1000)];
  compare('Requests for a scan', 'requests', many.requests, '100 channels', few.requests, 1);
  compare('Reply p99 between scans', 'ms', many.calm, '100 channels', few.calm, 2);
  compare('Reply p99 during a scan', 'ms', many.scanning, '100 channels', few.scanning, 2);
} finally {
  await servers.stop();
}
