// Keeps the record of the members' own streams. Only a game's rank needs its channel loaded.
import { rankWhenBegun } from '../../core/advice/rank-when-begun.ts';
import { MINUTE, timeLeft } from '../../core/base/clock.ts';
import { workThrough } from '../../core/base/concurrency.ts';
import type { ChatMessage } from '../../core/chat/messages.ts';
import type { Member } from '../../core/hosting/members.ts';
import { findStreamsOf } from '../../core/measuring/own-stream.ts';
import { isChatter, type Heard } from '../../core/my-streams/chatters.ts';
import { WENT_LIVE } from '../../core/my-streams/live-channels.ts';
import type { RankWhenBegun } from '../../core/my-streams/recorded-stream.ts';
import { recordLook, type RecordedChannel } from '../../core/my-streams/recorder.ts';
import { reachOf } from '../../core/my-streams/sightings.ts';
import type { LiveStream } from '../../core/twitch/streams.ts';
import { collectorSettings } from '../../settings/conversions.ts';
import { chattersInRedis } from '../../store/redis/chatters.ts';
import { followerTotal } from '../../twitch/followers.ts';
import { twitchFor, type Instance } from '../instance.ts';
import type { LoadedMembers } from './loaded-members.ts';
import type { Shared } from './member.ts';

/** Most of a look is waiting for the follower total. */
const CHANNELS_AT_ONCE = 8;
/** Twitch announces a stream some time before its lists have it. */
const ANNOUNCED_FOR = 10 * MINUTE;

const chattersOf = ({ redis, hosting }: Instance, channelId: string) =>
  chattersInRedis(redis, channelId, hosting.key);

export function countChatter(instance: Instance, channelId: string, message: ChatMessage): void {
  const { hosting, clock, onFailure } = instance;
  if (!isChatter(message, hosting.botUserId)) return;
  chattersOf(instance, channelId).hear(message.userId, clock.now()).catch(onFailure);
}

export async function noteWentLive({ store, clock }: Instance, channelId: string): Promise<void> {
  if (!(await store.members.get(channelId))) return;
  await store.channel(channelId).saveRecord(WENT_LIVE, clock.now());
}

/** Of a member who has been paused, nothing more is asked: their stream ends there. */
const pausedMember = (id: string): RecordedChannel => {
  const unknown = () => Promise.resolve(null);
  return { id, followerTotal: unknown, chattersFrom: unknown, rankOf: unknown };
};

function recordedMember(
  shared: Shared,
  members: LoadedMembers,
  { id, conduitId }: Member,
): RecordedChannel {
  const { clock, onFailure } = shared;
  function unknown(error: unknown): null {
    onFailure(error);
    return null;
  }
  async function chattersFrom(time: number): Promise<Heard | null> {
    const chatters = chattersOf(shared, id);
    if (conduitId !== null) return chatters.from(time, clock.now());
    // Their chat is not being read, so the count would have a hole.
    await chatters.forget();
    return null;
  }
  return {
    id,
    // With the member's token, which has a rate limit of its own.
    followerTotal: () => followerTotal(twitchFor(shared, id).helix.streamer, id),
    chattersFrom: (time) => chattersFrom(time).catch(unknown),
    async rankOf(categoryId) {
      let rank: RankWhenBegun | null = null;
      await members
        .visit(id, ({ running }) => {
          rank = rankWhenBegun(running.collector.advice.get(), categoryId, clock.now());
          return Promise.resolve();
        })
        .catch(onFailure);
      return rank;
    },
  };
}

/** One look at every member who may be live. One channel's failure is its own. */
export async function recordStreams(shared: Shared, members: LoadedMembers): Promise<void> {
  const { store, twitch, categories, clock, onFailure } = shared;
  const settings = collectorSettings(shared.settings, false);
  const ids = await store.possiblyLive(clock.now() - reachOf(settings.interval));
  const live = await findStreamsOf(twitch.streams, ids);
  if (!live) return;
  const at = clock.now();

  async function record(id: string, stream: LiveStream | null): Promise<void> {
    const member = await store.members.get(id);
    const channel = member ? recordedMember(shared, members, member) : pausedMember(id);
    await recordLook({ store, categories, settings }, channel, member && stream, at);
    const own = store.channel(id);
    const announcedAt = await own.record(WENT_LIVE);
    if (announcedAt !== null && timeLeft(clock, announcedAt, ANNOUNCED_FOR) === 0) {
      await own.saveRecord(WENT_LIVE, null);
    }
  }
  await workThrough(ids, CHANNELS_AT_ONCE, async (id) => {
    await record(id, live.get(id) ?? null).catch(onFailure);
    return [];
  });
}
