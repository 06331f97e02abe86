import { workThrough } from '../concurrency.ts';
import type { Collector } from './collector.ts';
import type { SnapshotContext } from './context.ts';
import { pruneOld, saveSnapshot, takeSnapshot, type Snapshot } from './snapshot.ts';

/** Reading a library mostly waits, for Steam or for the database. */
const CHANNELS_AT_ONCE = 2;

/** One scan for many channels, which measures each category once. One channel's failure is its own. */
export async function scanUnion(
  context: SnapshotContext,
  collectors: readonly Collector[],
  onFailure: (error: unknown) => void,
): Promise<Snapshot> {
  const forEach = (work: (collector: Collector) => Promise<void>): Promise<void> =>
    workThrough(collectors, CHANNELS_AT_ONCE, (collector) =>
      work(collector)
        .catch(onFailure)
        .then(() => []),
    );

  const categoryIds = new Set<string>();
  await forEach(async (collector) => {
    for (const id of await collector.prepare()) categoryIds.add(id);
  });
  const snapshot = await takeSnapshot(context, [...categoryIds]);
  if (snapshot.cause && snapshot.measured.size === 0) throw snapshot.cause;

  await saveSnapshot(context, snapshot, { inHistory: true });
  await forEach((collector) => collector.adopt(snapshot.takenAt));
  await pruneOld(context, snapshot.takenAt);
  return snapshot;
}
