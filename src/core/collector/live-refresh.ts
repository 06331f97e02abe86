import type { Advice } from '../advice.ts';
import { MINUTE } from '../clock.ts';
import { chunks, unique } from '../lists.ts';
import { PAGE_SIZE } from '../twitch.ts';
import type { SnapshotContext } from './context.ts';
import { findStreamsOf } from './own-stream.ts';
import { noteUnlisted, saveSnapshot, takeSnapshot } from './snapshot.ts';
import { TOP_TEN } from './top-ten.ts';

export const LIVE_REFRESH_EVERY = MINUTE;

/** A channel that has an overlay connected. */
export interface Watched {
  channelId: string;
  userId: string;
  advice: Advice;
}

/**
 * For those that are live, measures the top ten and their own category again, outside history.
 * Returns the channels whose advice has changed.
 */
export async function refreshLive(
  context: SnapshotContext,
  watched: readonly Watched[],
): Promise<string[]> {
  const { store, categories } = context;
  const streams = await findStreamsOf(
    context.streams,
    watched.map(({ userId }) => userId),
  );
  if (!streams) return [];
  const changed = watched.filter(({ userId, advice }) => streams.has(userId) || advice.current);

  // A channel can be live with no category.
  const current = unique([...streams.values()].map(({ categoryId }) => categoryId)).filter(Boolean);
  const known = await store.categories.get(current);
  for (const ids of chunks(
    current.filter((id) => !known.has(id)),
    PAGE_SIZE,
  )) {
    await store.categories.save(await categories.byIds(ids));
  }

  const top = changed.flatMap(({ userId, advice }) =>
    streams.has(userId) ? advice.ranking.slice(0, TOP_TEN) : [],
  );
  const snapshot = await takeSnapshot(
    context,
    unique([...top.map(({ category }) => category.id), ...current]),
  );
  const listed = await saveSnapshot(context, snapshot, { inHistory: false });
  for (const { channelId, userId } of changed) {
    if (!listed.has(userId)) await noteUnlisted(context, channelId, snapshot, streams.get(userId));
  }
  return changed.map(({ channelId }) => channelId);
}
