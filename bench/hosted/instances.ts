// Instances of a build on one database, and what is measured of them.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { DAY } from '../../src/core/base/clock.ts';
import { CONFIDENTIAL_CLIENT } from '../../src/simulator/simulator.ts';
import { freePort, query } from '../../tests/support/servers.ts';
import { atRate, percentile, timeReplies, usageOf } from '../measuring.ts';
import { scratchFolder, startProcess, until } from '../product.ts';
import { BOT } from './community.ts';

export const THIS_BUILD = fileURLToPath(new URL('../../dist', import.meta.url));
const REPORT_HEAP = new URL('report-heap.js', import.meta.url).href;
const COMMANDS_A_SECOND = 25;
const PATIENCE = 1800;

export function serverSettings(simulator) {
  const botId = simulator.world.user(BOT).id;
  simulator.chat.verified.add(botId);
  return {
    TWURPLE_MOCK_API_PORT: String(simulator.port),
    TWITCH_CLIENT_ID: CONFIDENTIAL_CLIENT.id,
    TWITCH_CLIENT_SECRET: CONFIDENTIAL_CLIENT.secret,
    BOT_USER_ID: botId,
    // A verified bot's limit. An ordinary account could not send this many replies.
    BOT_MESSAGE_LIMIT: '7500',
    // So that no scan or reading of libraries falls due amid another measurement.
    COLLECTION_INTERVAL: '7200',
    // Twitch takes no redirect URL without a port. Nothing is sent there.
    PUBLIC_URL: 'http://localhost:4680',
    SESSION_SECRET: randomBytes(32).toString('hex'),
    TOKEN_ENCRYPTION_KEY: randomBytes(32).toString('hex'),
    BESTGAME_DATA_DIR: scratchFolder(),
  };
}

export async function withStore(dist: string, env, work) {
  const { openPostgresStore } = await import(join(dist, 'store/postgres.js'));
  const key = Buffer.from(env.TOKEN_ENCRYPTION_KEY, 'hex');
  const store = await openPostgresStore(env.DATABASE_URL, key);
  return work(store).finally(() => store.close());
}

export async function startInstance(dist: string, env) {
  const port = await freePort();
  const host = startProcess(
    ['--expose-gc', '--import', REPORT_HEAP, join(dist, 'cli/main.js'), 'host'],
    { env: { ...env, PORT: String(port) }, cwd: env.BESTGAME_DATA_DIR },
  );
  await host.shows(/Listening/, PATIENCE);
  const usage = () => usageOf(host.child.pid);
  return {
    ...host,
    port,
    usage,
    /** Until it has used under a twentieth of a core for a while. */
    async rests() {
      await until(async () => {
        const before = usage().cpu;
        await setTimeout(6000);
        return usage().cpu - before < 300;
      }, PATIENCE);
    },
    async heapMegabytes() {
      const told = once(host.child.stdout, 'data');
      host.child.kill('SIGUSR2');
      return Number(/heap (\d+)/.exec(String(await told))[1]) / 2 ** 20;
    },
  };
}

/** Two for each member, on the same instance. */
export async function connectOverlays(members, instances) {
  const overlays = [];
  for (const [index, { token }] of members.entries()) {
    const url = `ws://127.0.0.1:${instances[index % instances.length].port}/overlay/${token}/socket`;
    for (let copy = 0; copy < 2; copy++) {
      // From several loopback addresses, since each address has a rate limit.
      const localAddress = `127.0.0.${1 + (overlays.length % 20)}`;
      const socket = new WebSocket(`${url}?topics=ranking`, { localAddress });
      const overlay = { takenAt: null, at: 0, bytes: 0 };
      socket.on('error', () => undefined);
      socket.on('message', (data: Buffer) => {
        const takenAt = /"takenAt":"([^"]+)/.exec(data.toString('latin1', 0, 200))?.[1];
        if (takenAt === overlay.takenAt) return;
        Object.assign(overlay, { takenAt, at: Date.now(), bytes: data.length });
      });
      await once(socket, 'message');
      overlays.push(overlay);
    }
  }
  await until(() => overlays.every(({ takenAt }) => takenAt), PATIENCE);
  return overlays;
}

/** Makes a scan due. Gives the seconds from its start to the last overlay. */
export async function timeScan({ DATABASE_URL }, overlays) {
  const done = "channel_id = 'host' and name = 'done:scan'";
  const startedAt = async () =>
    Number((await query(DATABASE_URL, `select value from records where ${done}`))[0].value);
  // History takes one snapshot in an interval, and this scan is to write its own.
  await query(DATABASE_URL, `delete from history_days where day = ${Math.floor(Date.now() / DAY)}`);
  const before = overlays[0].takenAt;
  await query(DATABASE_URL, `update records set value = '0' where ${done}`);
  await until(() => overlays.every(({ takenAt }) => takenAt !== before), PATIENCE);
  await until(startedAt, PATIENCE);
  // A hundred ranked games, so that no empty ranking counts as delivered.
  if (overlays.some(({ bytes }) => bytes < 30_000)) throw new Error('A ranking is not whole.');
  return (Math.max(...overlays.map(({ at }) => at)) - (await startedAt())) / 1000;
}

/** Of `!bestgame` in the members' chats in turn, for as long as the work takes. */
export async function replyP99(chat, members, work: Promise<unknown>) {
  const { ask, delays } = timeReplies(chat);
  let [asked, done] = [0, false];
  void work.finally(() => (done = true));
  while (!done) {
    await atRate(
      COMMANDS_A_SECOND,
      COMMANDS_A_SECOND + 1,
      (index) => index > 0 && ask(members[asked++ % members.length].login),
    );
  }
  await until(() => delays.length === asked, 60);
  return percentile(delays, 0.99);
}
