// Wires up the running bot on a streamer's own PC.
import type { FastifyRequest } from 'fastify';
import { createOutbox } from '../../bot/outbox.ts';
import { sendLimitInMemory } from '../../bot/send-limit.ts';
import { every, SECOND, type Cancel } from '../../core/base/clock.ts';
import type { Log } from '../../core/base/log.ts';
import { messageOf } from '../../core/base/problem.ts';
import { watchReplies } from '../../core/chat/failed-reply.ts';
import { followWhileWatched, scheduleScans } from '../../core/collector/schedule.ts';
import { chatterCounterInMemory, isChatter } from '../../core/my-streams/chatters.ts';
import { claimsInMemory } from '../../core/pacing/claims.ts';
import { pulseCounterInMemory } from '../../core/show/pulse.ts';
import { ACCOUNT_ROLES } from '../../core/twitch/accounts.ts';
import { SetupNeeded } from '../../core/twitch/failures.ts';
import { refusalFor, strangerRefusal, type Caller } from '../../dashboard/access.ts';
import type { ChannelControls } from '../../dashboard/controls.ts';
import { obsRoutes } from '../../dashboard/routes/obs.ts';
import { pcRoutes } from '../../dashboard/routes/pc.ts';
import { signInRoutes } from '../../dashboard/routes/sign-in.ts';
import { createHub, type Hub } from '../../overlay/hub.ts';
import { INSTANCE_LOCK } from '../../store/sqlite.ts';
import { linkChat, type ChatLink } from '../../twitch/chat/chat-link.ts';
import { keepValidating } from '../../twitch/validation.ts';
import { channelCondition } from '../gather-status.ts';
import { buildServer, listen } from '../http-server.ts';
import type { Metrics } from '../metrics.ts';
import { runChannel, type RunningChannel } from '../running-channel.ts';
import { obsAdder } from './add-to-obs.ts';
import { thisInstallation } from './installation.ts';
import { narrate } from './narrate.ts';
import type { LocalChannel } from './open-channel.ts';
import { launcherPath, ORIGIN, originOf, redirectUrlOf } from './overlay-address.ts';
import { renewLaunchers } from './overlay-files.ts';
import { pcControls } from './pc-controls.ts';
import { keepRecording } from './record-streams.ts';
import { alreadyRunning } from './running-copy.ts';
import { localSignIn } from './sign-in.ts';

export interface Service {
  origin: string;
  hub: Hub;
  running: RunningChannel;
  chat: ChatLink;
  /** Starts chat and collector. Until then only the server runs. */
  begin(): Promise<void>;
  stop(): Promise<void>;
}

export interface ServiceParts {
  log: Log;
  metrics: Metrics;
  sayInChat?: ChannelControls['sayInChat'];
  /** Asks whoever runs the service to stop it. */
  quit?: () => void;
}

/** How soon the bot follows what a `bestgame` command did beside it. */
const FOLLOW_EVERY = SECOND;

const callerOf = ({ socket, headers }: FastifyRequest): Caller => ({
  address: socket.remoteAddress,
  headers,
});

export async function startService(
  channel: LocalChannel,
  { log, metrics, sayInChat, quit = () => undefined }: ServiceParts,
): Promise<Service> {
  const { id, settings, clock, store, own, twitch, collector } = channel;
  const { HOST, PORT, ADMIN_TOKEN } = settings.get();
  const { fit } = thisInstallation();
  const overlayFile = launcherPath(settings.get());
  const warn = (error: unknown): void => log.warn(messageOf(error));

  const releaseInstance = store.tryLock(INSTANCE_LOCK);
  if (!releaseInstance) {
    throw await alreadyRunning(
      'bestgame is already running, and a second copy would answer every command twice.',
      store,
    );
  }

  let port = PORT;
  const claims = claimsInMemory(clock);
  const liveRefresh = followWhileWatched(collector, clock, warn);
  const hub = createHub(clock, {
    onFirstConnect: liveRefresh.start,
    onLastDisconnect: liveRefresh.stop,
    onOverlaysChange: () => running.showStatus(),
  });
  const chatters = chatterCounterInMemory(clock);
  const chat = linkChat(
    twitch,
    clock,
    () => settings.get().CHAT_TRANSPORT,
    (sender, speaker) => ({
      onMessage(message) {
        if (isChatter(message, speaker.userId)) chatters.hear(message.userId);
        running.bot.onMessage(message);
      },
      leave: running.bot.speakThrough(
        createOutbox({
          sender: watchReplies(sender, {
            own,
            speakerId: speaker.userId,
            onChange: running.showStatus,
            onFailure: warn,
          }),
          speaker,
          limit: sendLimitInMemory(speaker, clock),
          claims,
          clock,
          log,
        }),
      ),
    }),
  );
  const signIn = localSignIn(channel, () => redirectUrlOf(port), warn);
  const running: RunningChannel = await runChannel(channel, {
    hub,
    log,
    fit,
    overlayFile,
    claims,
    ballotBox: await store.ballotBox(id),
    pulseCounter: pulseCounterInMemory(),
    origin: () => originOf(HOST, port),
    isPulseWatched: () => hub.overlays(id, 'pulse') > 0,
    tellOthers: () => undefined,
    onOverlayRotated() {
      hub.evict(id, 'overlay');
      return renewLaunchers(channel, running.links.list(), warn);
    },
    async condition() {
      const condition = await channelCondition(channel, redirectUrlOf(port));
      return {
        ...condition,
        chat: chat.state.get(),
        overlays: hub.overlays(id),
        damagedFiles: store.damagedFiles(),
        signIn: { ...condition.signIn, attempt: signIn.attempt.get() },
      };
    },
  });
  running.sayInChat = sayInChat;
  narrate(log, running, chat);

  const app = await buildServer({
    hub,
    metrics,
    log,
    fit,
    secure: false,
    proxies: 0,
    moreRoutes: [
      obsRoutes(obsAdder(channel, () => running.links.list())),
      pcRoutes(pcControls(channel, quit)),
      signInRoutes(signIn.actions),
    ],
    admit(request) {
      const refusal = refusalFor(callerOf(request), ADMIN_TOKEN);
      return refusal ? Promise.reject(refusal) : Promise.resolve(running);
    },
    channelFor: (link, token) => Promise.resolve(running.links.opens(link, token) ? running : null),
    sessionOf: () => Promise.resolve({ hosted: false, signedIn: true, csrfToken: null }),
    refuseMetrics: (request) => refusalFor(callerOf(request), ADMIN_TOKEN),
    refusePage: (request) => strangerRefusal(callerOf(request), ADMIN_TOKEN),
  });
  signIn.serveCallback(app);
  port = await listen(app, HOST, PORT);
  const origin = originOf(HOST, port);
  // On a full disk the bot can still serve what it has.
  await Promise.all([
    renewLaunchers(channel, running.links.list(), warn),
    own.saveRecord(ORIGIN, origin),
  ]).catch(warn);

  /** Somebody has signed in or out, or the settings have changed. */
  async function followSetUp(): Promise<void> {
    await chat.update();
    const outcome = collector.lastOutcome.get();
    if (outcome?.kind === 'failed' && outcome.error instanceof SetupNeeded) {
      void collector.scanAfresh();
    }
  }

  async function followCommands(): Promise<void> {
    if (!store.changedElsewhere()) return;
    await running.follow('stored');
    await followSetUp();
  }

  const stops: Cancel[] = [
    () => running.stop(),
    liveRefresh.stop,
    () => chat.close(),
    () => signIn.actions.cancel(),
  ];
  stops.push(chat.state.onChange(running.showStatus), signIn.attempt.onChange(running.showStatus));
  stops.push(chat.state.onChange(({ state }) => chatters.setListening(state === 'connected')));
  return {
    origin,
    hub,
    running,
    chat,
    async begin() {
      await chat.update();
      stops.push(
        twitch.accounts.onChange(() => void followSetUp().catch(warn)),
        settings.onChange(() => void chat.update().catch(warn)),
        settings.onChange(() => {
          for (const role of ACCOUNT_ROLES) twitch.accounts.proveApp(role).catch(warn);
        }),
        keepValidating(twitch.accounts, clock, warn),
        scheduleScans(collector, clock, () => channel.collectorSettings().interval),
        keepRecording(channel, chatters, warn),
        every(clock, FOLLOW_EVERY, () => void followCommands().catch(warn)),
      );
    },
    async stop() {
      for (const stop of stops.toReversed()) stop();
      await app.close();
      // Last, so that the next start finds the port free.
      releaseInstance();
    },
  };
}
