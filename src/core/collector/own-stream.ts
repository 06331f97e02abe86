import { figuresOf } from '../figures.ts';
import { TwitchUnavailable, type LiveStream } from '../twitch.ts';
import type { ScanContext } from './context.ts';
import { languagesInUse, viewerCountsIn, type Snapshot } from './snapshot.ts';

/** When Twitch does not answer, that is no sign that the stream has ended. */
export type Sighting = LiveStream | 'offline' | 'unknown';

export async function findOwnStream({ streams, streamerId }: ScanContext): Promise<Sighting> {
  const id = await streamerId();
  if (id === null) return 'offline';
  try {
    return (await streams.ofUser(id)) ?? 'offline';
  } catch (error) {
    if (error instanceof TwitchUnavailable) return 'unknown';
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
  elsewhere: () => Promise<Sighting>,
): Promise<void> {
  const channel = context.store.channel(context.channelId);
  const id = await context.streamerId();
  const listed = [...measured.values()].flatMap((streams) =>
    streams.filter(({ userId }) => userId === id),
  );
  const stream = listed.at(-1) ?? (await elsewhere());
  if (stream === 'unknown') return;
  if (stream === 'offline') return channel.saveRecord('live', null);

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
  // Their place in a category that this snapshot lacks is still the one that was last measured.
  const keepsPlace =
    !measured.has(categoryId) && (await channel.record('live'))?.categoryId === categoryId;
  if (!keepsPlace) await channel.saveRecord('live', own);
}
