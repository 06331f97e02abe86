// The streamers' own streams are noted, so that each can be left out of its owner's ranking and
// their usual audience can be learned.
import { chunks } from '../lists.ts';
import type { ChannelStore, OwnStream } from '../store.ts';
import { PAGE_SIZE, TwitchUnavailable, type LiveStream, type StreamDirectory } from '../twitch.ts';

/** By user id. Null when Twitch does not answer, which is no sign that a stream has ended. */
export async function findStreamsOf(
  streams: StreamDirectory,
  userIds: readonly string[],
): Promise<Map<string, LiveStream> | null> {
  const live = new Map<string, LiveStream>();
  try {
    for (const some of chunks(userIds, PAGE_SIZE)) {
      for (const stream of await streams.ofUsers(some)) live.set(stream.userId, stream);
    }
    return live;
  } catch (error) {
    if (error instanceof TwitchUnavailable) return null;
    throw error;
  }
}

/** `measured` says whether the snapshot has the stream's category. */
export async function noteOwnStream(
  channel: ChannelStore,
  { categoryId, viewers, language }: LiveStream,
  { takenAt, rivals, measured }: Pick<OwnStream, 'takenAt' | 'rivals'> & { measured: boolean },
): Promise<void> {
  const own = { categoryId, takenAt, viewers, language, rivals };
  await channel.addOwnStream(own);
  // Their place in a category that this snapshot lacks is still the one that was last measured.
  const keepsPlace = !measured && (await channel.record('live'))?.categoryId === categoryId;
  if (!keepsPlace) await channel.saveRecord('live', own);
}
