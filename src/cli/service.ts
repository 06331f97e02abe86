// Wires up the running bot: collector, chat, overlay and API.
import { createBot } from '../bot/bot.ts';
import type { Advice } from '../core/advice.ts';
import { every, SECOND } from '../core/clock.ts';
import { followWhileWatched, scheduleScans } from '../core/collector/schedule.ts';
import type { Log } from '../core/log.ts';
import { messageOf, Problem } from '../core/problem.ts';
import { sameSecret } from '../core/same-secret.ts';
import { SetupNeeded } from '../core/twitch.ts';
import { opportunitiesView, rankingView } from '../core/views.ts';
import { createHub } from '../overlay/hub.ts';
import {
  loadOverlayToken,
  overlayUrls,
  rotateOverlayToken,
  type OverlayUrls,
} from '../overlay/token.ts';
import { linkChat, type ChatLink } from '../twitch/chat/chat-link.ts';
import { keepValidating } from '../twitch/validation.ts';
import type { Channel } from './channel.ts';
import { buildServer, listen } from './http-server.ts';
import { narrate } from './narrate.ts';
import { launcherPath, writeLauncher } from './overlay-address.ts';
import { channelStatus } from './status.ts';

export interface Service {
  origin: string;
  urls(): OverlayUrls;
  chat: ChatLink;
  /** Starts chat and collector. Until then only the server runs. */
  begin(): Promise<void>;
  stop(): Promise<void>;
}

/** How soon the bot follows what a `bestgame` command did beside it. */
const FOLLOW_EVERY = SECOND;

export async function startService(channel: Channel, log: Log): Promise<Service> {
  const { settings, clock, store, own, twitch, collector } = channel;
  const warn = (error: unknown): void => log.warn(messageOf(error));

  const releaseInstance = store.tryLock('instance');
  if (!releaseInstance) {
    throw new Problem(
      'bestgame is already running, and a second copy would answer every command twice.',
      'Use the window that is open, or close it first.',
    );
  }

  const live = followWhileWatched(collector, clock, warn);
  const hub = createHub(clock, { onFirstConnect: live.start, onLastDisconnect: live.stop });
  function publish(advice: Advice): void {
    hub.publish(channel.id, 'ranking', rankingView(advice));
    hub.publish(channel.id, 'opportunities', opportunitiesView(advice));
  }
  publish(collector.advice.get());
  collector.advice.onChange(publish);

  const chat = linkChat(twitch, clock, (sender, speaker) =>
    createBot({ sender, speaker, collector, history: store.history, clock, log }),
  );
  narrate(log, collector, chat);

  let token = await loadOverlayToken(own.secrets);
  const urls = (): OverlayUrls => overlayUrls(origin, token);
  async function adoptToken(next: string): Promise<OverlayUrls> {
    if (next !== token) {
      token = next;
      hub.evict(channel.id);
      await writeLauncher(launcherPath(settings), urls());
    }
    return urls();
  }

  const app = await buildServer(
    {
      collector,
      adminToken: () => settings.ADMIN_TOKEN,
      rotateOverlay: async () => adoptToken(await rotateOverlayToken(own.secrets)),
      status: async () => ({
        ...urls(),
        overlayFile: launcherPath(settings),
        overlays: hub.connections(channel.id),
        chat: chat.state.get(),
        ...(await channelStatus(channel)),
      }),
    },
    { hub, channelFor: (guess) => (sameSecret(guess, token) ? channel.id : null) },
  );
  const origin = await listen(app, settings.HOST, settings.PORT);
  await writeLauncher(launcherPath(settings), urls());

  async function followCommands(): Promise<void> {
    if (!store.changedElsewhere()) return;
    await chat.update();
    await adoptToken(await loadOverlayToken(own.secrets));
    await collector.reload();
    const outcome = collector.lastOutcome.get();
    if (outcome?.kind === 'failed' && outcome.error instanceof SetupNeeded) void collector.scan();
  }

  const stops = [() => chat.close(), live.stop, releaseInstance];
  return {
    origin,
    urls,
    chat,
    async begin() {
      await chat.update();
      stops.push(
        keepValidating(twitch.accounts, clock, warn),
        twitch.accounts.onChange(() => void chat.update().catch(warn)),
        scheduleScans(collector, clock, () => settings.COLLECTION_INTERVAL * SECOND),
        every(clock, FOLLOW_EVERY, () => void followCommands().catch(warn)),
      );
    },
    async stop() {
      for (const stop of stops.toReversed()) stop();
      await app.close();
    },
  };
}
