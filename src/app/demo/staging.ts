import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { every, SECOND } from '../../core/base/clock.ts';
import { features } from '../../settings/conversions.ts';
import { parseSettings, pickVariables } from '../../settings/definitions.ts';
import type { Variables } from '../../settings/env-file.ts';
import { createCatalogue } from '../../simulator/catalogue.ts';
import type { ChatRoom } from '../../simulator/chat-room.ts';
import { demoStreams, type DemoStream } from '../../simulator/demo/own-streams.ts';
import { takePart } from '../../simulator/demo/viewers.ts';
import { UNTIDY_PAGING } from '../../simulator/paging.ts';
import { PUBLIC_CLIENT, startSimulator, type Simulator } from '../../simulator/simulator.ts';
import { tryLock, type Release } from '../../store/file-lock.ts';
import { openSqliteStore } from '../../store/sqlite.ts';
import { signInByDevice } from '../../twitch/device-sign-in.ts';
import { scopesFor } from '../../twitch/scopes.ts';
import type { Channel } from '../channel.ts';
import { alreadyRunning } from '../pc/running-copy.ts';
import type { Service } from '../pc/service.ts';
import { demoVoice, showChat, type Say } from './chat.ts';
import { demoFolderIn } from './folder.ts';
import { inventStreams } from './past-streams.ts';
import { inventPast } from './past.ts';
import type { DemoScene } from './scene.ts';

const STREAMER = 'demo_streamer';
const STREAMER_VIEWERS = 4;
const AUDIENCES_MOVE_EVERY = 2 * SECOND;
const VIEWERS_TYPE_EVERY = 0.4 * SECOND;

/** Saved as if from the dashboard, where they can be changed. */
const DEMO_CHOICES = {
  // Short, so that the overlay is seen to move.
  COLLECTION_INTERVAL: '20',
  STREAM_SCHEDULE: 'Tue 19-22, Thu 19-22, Sat 14-18',
  SWITCH_GAME: 'true',
};

/** Of the user's settings, only those that say where and how loudly to run. */
function demoVariables(user: Variables, folder: string, simulator: Simulator): Variables {
  return {
    ...pickVariables(user, [
      'HOST',
      'PORT',
      'LOG_LEVEL',
      'LOG_FORMAT',
      'ADMIN_TOKEN',
      'OPEN_BROWSER',
      'OBS_WEBSOCKET_URL',
      'OBS_WEBSOCKET_PASSWORD',
    ]),
    BESTGAME_DATA_DIR: folder,
    TWURPLE_MOCK_API_PORT: String(simulator.port),
    TWITCH_CLIENT_ID: PUBLIC_CLIENT.id,
    LIBRARY_FILES: join(folder, 'games.txt'),
    LIBRARY_AUTODETECT: 'false',
  };
}

/** Each demo starts from nothing. */
async function claimFolder(folder: string): Promise<Release> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const release = tryLock(join(folder, 'demo.lock'));
  if (!release) {
    const store = await openSqliteStore(folder);
    throw await alreadyRunning('The demo is already running.', store).finally(() => store.close());
  }
  for (const suffix of ['', '-wal', '-shm']) {
    await rm(join(folder, `bestgame.db${suffix}`), { force: true });
  }
  return release;
}

async function signIn({ twitch, clock, settings }: Channel, simulator: Simulator): Promise<void> {
  const grant = await signInByDevice(twitch.oauth, clock, {
    scopes: scopesFor('streamer', features(settings.get())),
    onCode: ({ userCode }) => simulator.devices.approve(userCode, STREAMER),
  });
  await twitch.accounts.add('streamer', grant);
}

/** Audiences move, the streamer is live, and viewers answer what is on screen. */
function bringToLife(
  { world, chat }: Simulator,
  scene: DemoScene,
  { hub, running }: Service,
  { clock, id }: Channel,
  soFar: DemoStream | undefined,
): void {
  const streamer = world.user(STREAMER);
  streamer.channel.categoryId = scene.categories[Math.floor(scene.categories.length / 4)]?.id;
  streamer.followers = soFar?.moments.at(-1)?.followers ?? 0;
  const startedAt = soFar?.startedAt ?? clock.now();
  function moveAudiences(): void {
    const own = {
      userId: streamer.id,
      categoryId: streamer.channel.categoryId ?? '',
      viewers: STREAMER_VIEWERS,
      language: 'en',
      startedAt,
    };
    world.streams = [...scene.streamsAt(clock.now()), own];
  }
  moveAudiences();
  every(clock, AUDIENCES_MOVE_EVERY, moveAudiences);

  showChat(chat, (view) => hub.publish(id, 'chat', view));
  every(clock, VIEWERS_TYPE_EVERY, () => {
    const vote = running.voting.view.get();
    const pulseWords = hub.overlays(id, 'pulse') > 0 ? running.pulse.view.get().words : null;
    takePart(
      chat,
      STREAMER,
      { voteOptions: vote.open ? vote.options.length : 0, pulseWords },
      clock.now(),
    );
  });
}

/** A simulated Twitch with a streamer on it, and all that the bot needs to run against it. */
export interface Demo {
  prepare(channel: Channel): Promise<void>;
  onStarted(service: Service, channel: Channel): void;
  variables: Variables;
  chat: ChatRoom;
  sayInChat: Say;
  release: Release;
}

export async function stageDemo(scene: DemoScene, user: Variables): Promise<Demo> {
  const folder = demoFolderIn(parseSettings(user).BESTGAME_DATA_DIR);
  const release = await claimFolder(folder);
  await writeFile(join(folder, 'games.txt'), scene.library);

  const simulator = await startSimulator();
  simulator.world.paging = { ...UNTIDY_PAGING };
  simulator.world.catalogue = createCatalogue(scene.categories);
  let streams: DemoStream[] = [];
  return {
    release,
    variables: demoVariables(user, folder, simulator),
    chat: simulator.chat,
    sayInChat: demoVoice(simulator.chat, STREAMER),
    async prepare(channel) {
      await channel.settings.update(DEMO_CHOICES);
      // In turn: inventing holds up the simulator too, on a slow PC past a request's deadline.
      if (scene.hasPast) {
        await inventPast(channel.store, scene, channel.clock.now());
        streams = demoStreams(channel.clock.now());
        await inventStreams(channel, scene, streams);
      }
      await signIn(channel, simulator);
    },
    onStarted: (service, channel) =>
      bringToLife(simulator, scene, service, channel, streams.at(-1)),
  };
}
