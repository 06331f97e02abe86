import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { every, SECOND } from '../../core/clock.ts';
import { Problem } from '../../core/problem.ts';
import { createCatalogue } from '../../simulator/catalogue.ts';
import { PUBLIC_CLIENT, startSimulator, type Simulator } from '../../simulator/simulator.ts';
import { tryLock, type Release } from '../../store/file-lock.ts';
import { CHAT_SCOPES } from '../../twitch/accounts.ts';
import { signInByDevice } from '../../twitch/device-sign-in.ts';
import { openChannel, type Channel } from '../channel.ts';
import { runService } from '../run-service.ts';
import { loadSettings, parseSettings, type Settings } from '../settings/settings.ts';
import { inventPast } from './past.ts';
import type { DemoScene } from './scene.ts';
import { chatFromTerminal, HOW_TO_CHAT } from './typed-chat.ts';

const STREAMER = 'demo_streamer';
/** Short, so that the overlay is seen to move. */
const SCAN_EVERY = 20 * SECOND;
const AUDIENCES_MOVE_EVERY = 2 * SECOND;

/** Of the user's settings, only those that say where and how loudly to run. */
function demoSettings(user: Settings, folder: string, simulator: Simulator): Settings {
  const { HOST, PORT, LOG_LEVEL, LOG_FORMAT, ADMIN_TOKEN } = user;
  return {
    ...parseSettings(),
    ...{ HOST, PORT, LOG_LEVEL, LOG_FORMAT, ADMIN_TOKEN },
    BESTGAME_DATA_DIR: folder,
    TWURPLE_MOCK_API_PORT: simulator.port,
    TWITCH_CLIENT_ID: PUBLIC_CLIENT.id,
    LIBRARY_FILES: [join(folder, 'games.txt')],
    LIBRARY_AUTODETECT: false,
    COLLECTION_INTERVAL: SCAN_EVERY / SECOND,
  };
}

/** Each demo starts from nothing, in a folder apart from the real data. */
async function claimFolder(folder: string): Promise<Release> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const release = tryLock(join(folder, 'demo.lock'));
  if (!release) throw new Problem('The demo is already running.', 'Close its window first.');
  for (const suffix of ['', '-wal', '-shm'])
    await rm(join(folder, `bestgame.db${suffix}`), { force: true });
  return release;
}

async function signIn({ twitch, clock }: Channel, simulator: Simulator): Promise<void> {
  const grant = await signInByDevice(twitch.oauth, clock, {
    scopes: CHAT_SCOPES,
    onCode: ({ userCode }) => simulator.devices.approve(userCode, STREAMER),
  });
  await twitch.accounts.add('streamer', grant);
}

export async function runDemo(scene: DemoScene): Promise<void> {
  const user = await loadSettings();
  const folder = join(user.BESTGAME_DATA_DIR, 'demo');
  const release = await claimFolder(folder);
  await writeFile(join(folder, 'games.txt'), scene.categories.map(({ name }) => name).join('\n'));

  const simulator = await startSimulator();
  const channel = await openChannel(demoSettings(user, folder, simulator), { simulated: true });
  const { clock, store } = channel;
  const moveAudiences = (): void => void (simulator.world.streams = scene.streamsAt(clock.now()));
  simulator.world.catalogue = createCatalogue(scene.categories);
  moveAudiences();
  every(clock, AUDIENCES_MOVE_EVERY, moveAudiences);

  await Promise.all([
    signIn(channel, simulator),
    scene.hasPast && inventPast(store, scene, clock.now()),
  ]);
  chatFromTerminal(simulator.chat, STREAMER);
  await runService(
    channel,
    `The bestgame demo is running. Twitch and its figures are simulated. Ctrl-C stops it.\n\n${HOW_TO_CHAT}`,
  );
  release();
}
