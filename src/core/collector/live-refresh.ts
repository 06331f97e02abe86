import type { Advice } from '../advice/advice.ts';
import { SHOWN_ORDER } from '../advice/shown-order.ts';
import { MINUTE } from '../base/clock.ts';
import { unique } from '../base/lists.ts';
import { LIVE_STREAM } from '../history/own-streams.ts';
import { withoutFresh, type Reuser } from '../measuring/fresh-readings.ts';
import { findStreamsOf } from '../measuring/own-stream.ts';
import { saveSnapshot, type Archive } from '../measuring/save-snapshot.ts';
import { takeSnapshot, type Measurer } from '../measuring/snapshot.ts';
import type { CategoryDirectory } from '../twitch/categories.ts';
import { TOP_TEN } from './early-rankings.ts';

export const LIVE_REFRESH_EVERY = MINUTE;

/** A channel that has an overlay connected. */
export interface Watched {
  channelId: string;
  userId: string;
  /** Without it, the order that was last shown is read from the store. */
  advice?: Advice;
}

async function topTenOf({ store }: Archive, { channelId, advice }: Watched): Promise<string[]> {
  if (advice) return advice.ranking.slice(0, TOP_TEN).map(({ category }) => category.id);
  return ((await store.channel(channelId).record(SHOWN_ORDER)) ?? []).slice(0, TOP_TEN);
}

/**
 * For those that are live, measures the top ten and their own category again, outside history.
 * Returns the channels whose advice has changed.
 */
export async function refreshLive(
  parts: Measurer & Archive & Reuser & { categories: CategoryDirectory },
  watched: readonly Watched[],
): Promise<string[]> {
  const { store, categories } = parts;
  const streams = await findStreamsOf(
    parts.streams,
    watched.map(({ userId }) => userId),
  );
  if (!streams) return [];
  const changed: Watched[] = [];
  const top: string[] = [];
  for (const channel of watched) {
    const isLive = streams.has(channel.userId);
    if (isLive) top.push(...(await topTenOf(parts, channel)));
    if (isLive || (await store.channel(channel.channelId).record(LIVE_STREAM))) {
      changed.push(channel);
    }
  }

  // A channel can be live with no category.
  const current = unique([...streams.values()].map(({ categoryId }) => categoryId)).filter(Boolean);
  const known = await store.categories.get(current);
  await store.categories.save(await categories.byIds(current.filter((id) => !known.has(id))));

  const { categoryIds } = await withoutFresh(parts, unique([...top, ...current]), 'large');
  const snapshot = await takeSnapshot(parts, categoryIds);
  const sought = new Map(
    changed.map(({ channelId, userId }) => [channelId, streams.get(userId) ?? null]),
  );
  await saveSnapshot(parts, { ...snapshot, sought }, { inHistory: false });
  return changed.map(({ channelId }) => channelId);
}
