// One streamer's channel on a server: the same bot, with its state in PostgreSQL and Redis.
import { assembleChannel, type Channel } from '../../app/channel.ts';
import { accountView, channelCondition } from '../../app/gather-status.ts';
import { runChannel, type RunningChannel } from '../../app/running-channel.ts';
import { createOutbox, type Outbox } from '../../bot/outbox.ts';
import { watchReplies } from '../../core/chat/failed-reply.ts';
import type { LiveList } from '../../core/matching/live-list.ts';
import type { ChatState, Condition } from '../../core/status/status-view.ts';
import type { CategoryDirectory } from '../../core/twitch/categories.ts';
import { findSources, thisMachine } from '../../library/sources.ts';
import type { Hub } from '../../overlay/hub.ts';
import { collectorSettings, librarySettings } from '../../settings/conversions.ts';
import { CHANNEL_SETTINGS, pickVariables } from '../../settings/definitions.ts';
import type { Variables } from '../../settings/env-file.ts';
import { openSettings } from '../../settings/saved-settings.ts';
import { ballotBoxInRedis } from '../../store/redis/ballot-box.ts';
import { claimsInRedis } from '../../store/redis/claims.ts';
import { pulseCounterInRedis } from '../../store/redis/pulse-counter.ts';
import { sendLimitInRedis } from '../../store/redis/send-limit.ts';
import { chatSender } from '../../twitch/chat/sender.ts';
import { memberScopes } from '../../twitch/scopes.ts';
import { HOST_CHANNEL, twitchFor, type Instance } from '../instance.ts';
import { storedAccount } from '../membership/sign-ins.ts';
import { duringStay } from '../membership/stay.ts';
import type { Relays } from '../relays/desk.ts';
import { askingRelays } from '../scans/own-scans.ts';
import { latestNews, type KnownScan } from '../scans/scan-news.ts';
import { sharersOf } from '../scans/sharers.ts';
import { checkRoom, withinLimit } from '../shares/library-limit.ts';
import type { Share, Shares } from '../shares/shares.ts';
import { leaveTraces } from './member-traces.ts';
import type { Presence } from './presence.ts';

/** Of the server's own settings, none that names a library on its disk or speaks for a streamer. */
const INHERITED = [
  'TWITCH_CLIENT_ID',
  'COLLECTION_INTERVAL',
  'STEAM_API_URL',
  'RETRO_CATALOGUE_URL',
  'BESTGAME_DATA_DIR',
] as const;

/** A member's scans neither look around the server's disk nor prune what all of them share. */
const NOT_A_MEMBERS_JOB = { LIBRARY_AUTODETECT: 'false', HISTORY_RETENTION_DAYS: '0' };

export interface MemberChannel {
  channel: Channel;
  running: RunningChannel;
  outbox: Outbox;
}

export interface Shared extends Instance {
  variables: Variables;
  hub: Hub;
  presence: Presence;
  relays: Relays;
  categories: CategoryDirectory;
  liveList: () => Promise<LiveList>;
  shares: Shares;
  sharedScan: KnownScan;
  /** Why no channel's chat works, if so. */
  chatProblem: () => string | null;
}

export const callbackUrl = ({ hosting }: Instance): string =>
  `${hosting.publicUrl.origin}/auth/callback`;

async function openMember(server: Shared, id: string, share: Share): Promise<Channel> {
  const shared = duringStay(server, id);
  const { store, clock, telemetry, variables, relays } = shared;
  const fixed = { ...pickVariables(variables, INHERITED), ...NOT_A_MEMBERS_JOB };
  const settings = await openSettings(store, id, fixed, CHANNEL_SETTINGS);
  const { storeIds } = shared.twitch;

  return assembleChannel({
    id,
    store,
    settings,
    clock,
    telemetry,
    sharers: () => sharersOf(shared, collectorSettings(settings.get(), false).language),
    sharedScanAt: shared.sharedScan.takenAt,
    liveList: shared.liveList,
    share,
    simulated: false,
    twitch: {
      ...twitchFor(shared, id),
      categories: share.searching,
      streams: share.streams,
      storeIds,
      budget: () => shared.twitch.budget(),
    },
    streamerId: () => Promise.resolve(id),
    async findSources() {
      const library = librarySettings(settings.get());
      const steamApiKey =
        library.steamUserId === undefined ? undefined : shared.settings.STEAM_API_KEY;
      const fetched = await findSources(
        { ...library, steamApiKey },
        thisMachine(shared.downloadClock),
      );
      const allowed = await withinLimit(store, id, fetched.map(share.rationed));
      return [...allowed, ...(await relays.sources(id))];
    },
  });
}

async function memberCondition(shared: Shared, channel: Channel): Promise<Condition> {
  const { id, twitch, settings } = channel;
  const condition = await channelCondition(channel, callbackUrl(shared));
  const [streamer, bot, member, news] = await Promise.all([
    twitch.accounts.get('streamer'),
    storedAccount(shared, HOST_CHANNEL),
    shared.store.members.get(id),
    latestNews(shared, id, channel.collector.advice.get().matchedIds),
  ]);
  const problem = shared.chatProblem() ?? member?.problem ?? null;
  const chat: ChatState =
    streamer && bot && problem === null && member?.conduitId
      ? { state: 'connected', channel: streamer.login, speaker: bot.login, transport: 'eventsub' }
      : { state: 'connecting', problem };
  return {
    ...condition,
    chat,
    collector: { ...condition.collector, ...news },
    signIn: {
      streamer: streamer && accountView(streamer, memberScopes(settings.get().SWITCH_GAME)),
      bot: null,
      attempt: null,
    },
    overlays: shared.presence.overlays(id),
    relays: await shared.relays.views(id),
  };
}

export async function runMember(shared: Shared, id: string): Promise<MemberChannel> {
  const { hub, redis, log, clock, hosting, signal } = shared;
  const share = shared.shares.of(id);
  const opened = await openMember(shared, id, share);
  const channel = { ...opened, collector: askingRelays(shared, opened) };
  const claims = claimsInRedis(redis, id);
  const tracesLeft = leaveTraces(shared, channel);

  const running = await runChannel(channel, {
    hub,
    log,
    claims,
    overlayFile: null,
    ballotBox: ballotBoxInRedis(redis, id),
    pulseCounter: pulseCounterInRedis(redis, id),
    origin: () => hosting.publicUrl.origin,
    onOverlayRotated: () => hub.evict(id, 'overlay'),
    matchInTurn: share.matchInTurn,
    measureFinds: shared.shares.measureFinds,
    checkRoom: (source, games) => checkRoom(shared.store, id, source, games),
    isPulseWatched: () => shared.presence.showsPulse(id),
    tellOthers: (change) => signal({ kind: 'changed', channelIds: [id], change }),
    condition: () => tracesLeft().then(() => memberCondition(shared, channel)),
    readUpload: share.readUpload,
  });

  const outbox = createOutbox({
    claims,
    clock,
    log,
    sender: watchReplies(chatSender(shared.twitch.helix.app, id, hosting.botUserId), {
      own: channel.own,
      speakerId: hosting.botUserId,
      onChange: () => signal({ kind: 'status', channelId: id }),
      onFailure: shared.onFailure,
    }),
    speaker: { userId: hosting.botUserId, isStreamer: false },
    limit: sendLimitInRedis(redis, id, shared.settings.BOT_MESSAGE_LIMIT, shared.lastSpoken),
  });
  running.bot.speakThrough(outbox);
  return { channel, running, outbox };
}
