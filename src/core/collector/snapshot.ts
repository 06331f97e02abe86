import { figuresOf } from '../figures.ts';
import { ALL_LANGUAGES } from '../store.ts';
import type { TwitchUnavailable } from '../twitch.ts';
import { planBatches } from './batches.ts';
import type { ScanContext } from './context.ts';
import { measure } from './measure.ts';

export interface SnapshotOutcome {
  takenAt: number;
  measured: number;
  /** These keep their last figures and add nothing to history. */
  unknown: number;
  cause: TwitchUnavailable | null;
}

/** Measures the categories and stores their figures. Nothing of other channels is kept. */
export async function takeSnapshot(
  { store, channelId, clock, settings, streams, streamerId, report }: ScanContext,
  categoryIds: readonly string[],
): Promise<SnapshotOutcome> {
  const takenAt = clock.now();
  const last = await store.readings.get(ALL_LANGUAGES, categoryIds);
  const batches = planBatches(categoryIds, (id) => last.get(id)?.viewerCounts.length ?? 0);
  const measurements = await measure(streams, batches, (done) =>
    report({ step: 'measuring', done, total: categoryIds.length }),
  );

  const measured = [...measurements].flatMap(([categoryId, measurement]) =>
    measurement.kind === 'measured' ? [{ categoryId, streams: measurement.streams }] : [],
  );
  const ownId = await streamerId();
  for (const { categoryId, streams } of measured) {
    const own = streams.find(({ userId }) => userId === ownId);
    if (!own) continue;
    const { viewers, language } = own;
    await store.channel(channelId).addOwnStream({ categoryId, takenAt, viewers, language });
  }

  const readings = measured.map(({ categoryId, streams }) => ({
    categoryId,
    takenAt,
    viewerCounts: streams.map(({ viewers }) => viewers).sort((a, b) => b - a),
  }));
  await store.readings.save(ALL_LANGUAGES, readings);
  await store.history.add(
    ALL_LANGUAGES,
    readings.map(({ viewerCounts, ...reading }) => ({ ...reading, ...figuresOf(viewerCounts) })),
    settings.interval,
  );

  const failure = [...measurements.values()].find((measurement) => measurement.kind === 'unknown');
  return {
    takenAt,
    measured: measured.length,
    unknown: categoryIds.length - measured.length,
    cause: failure?.cause ?? null,
  };
}
