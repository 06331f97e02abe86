import type { Advice } from '../advice.ts';
import { unique } from '../lists.ts';
import type { ScanContext } from './context.ts';
import { findOwnStream, noteOwnStream } from './own-stream.ts';
import { saveReadings, takeSnapshot } from './snapshot.ts';

const TOP = 10;

/** While the channel is live, measures the top ten and its own category again, outside history. */
export async function refreshLive(context: ScanContext, advice: Advice): Promise<void> {
  const { store, channelId, categories } = context;
  const own = await findOwnStream(context);
  if (own === 'unknown') return;
  if (own === 'offline') {
    if (!advice.current) return;
    await store.channel(channelId).saveRecord('live', null);
    await context.publish();
    return;
  }

  // A channel can be live with no category.
  const current = own.categoryId === '' ? [] : [own.categoryId];
  if (current.length > (await store.categories.get(current)).size) {
    await store.categories.save(await categories.byIds(current));
  }
  const top = advice.ranking.slice(0, TOP).map(({ category }) => category.id);
  const snapshot = await takeSnapshot(context, unique([...top, ...current]));
  await noteOwnStream(context, snapshot, () => Promise.resolve(own));
  await saveReadings(context, snapshot);
  await context.publish();
}
