import { figuresOf } from '../figures.ts';
import { TwitchUnavailable, type LiveStream } from '../twitch.ts';
import type { ScanContext } from './context.ts';
import { languagesInUse, viewerCountsIn, type Snapshot } from './snapshot.ts';

/** Null when the streamer is not live, or Twitch does not say. */
export async function findOwnStream({
  streams,
  streamerId,
}: ScanContext): Promise<LiveStream | null> {
  const id = await streamerId();
  try {
    return id === null ? null : await streams.ofUser(id);
  } catch (error) {
    if (error instanceof TwitchUnavailable) return null;
    throw error;
  }
}

/**
 * Notes the streamer's own stream, so that it can be left out of the snapshot's ranking and their
 * usual audience can be learned. `elsewhere` finds it when it is in none of the measured lists.
 */
export async function noteOwnStream(
  context: ScanContext,
  { takenAt, measured }: Snapshot,
  elsewhere: () => Promise<LiveStream | null>,
): Promise<void> {
  const channel = context.store.channel(context.channelId);
  const id = await context.streamerId();
  const listed = [...measured.values()].flatMap((streams) =>
    streams.filter(({ userId }) => userId === id),
  );
  const stream = listed.at(-1) ?? (await elsewhere());
  if (!stream) return channel.saveRecord('live', null);

  const { categoryId, viewers, language } = stream;
  const others = measured.get(categoryId)?.filter((other) => other !== stream) ?? [];
  const rivals = Object.fromEntries(
    (listed.length > 0 ? languagesInUse(context) : []).map((scope) => [
      scope,
      figuresOf(viewerCountsIn(scope, others)),
    ]),
  );
  const own = { categoryId, takenAt, viewers, language, rivals };
  await channel.addOwnStream(own);
  await channel.saveRecord('live', own);
}
