import { figuresOf } from '../figures.ts';
import { unique } from '../lists.ts';
import { countsIn } from '../present.ts';
import { ALL_LANGUAGES, type Reading } from '../store.ts';
import type { LiveStream, TwitchUnavailable } from '../twitch.ts';

import type { ScanContext } from './context.ts';
import { measure } from './measure.ts';

export interface Snapshot {
  takenAt: number;
  /** The live streams of each category that could be measured. */
  measured: Map<string, LiveStream[]>;
  /** These keep their last figures and add nothing to history. */
  unknown: string[];
  cause: TwitchUnavailable | null;
}

export async function takeSnapshot(
  { store, clock, streams, report }: ScanContext,
  categoryIds: readonly string[],
): Promise<Snapshot> {
  const snapshot: Snapshot = {
    takenAt: clock.now(),
    measured: new Map(),
    unknown: [],
    cause: null,
  };
  const last = await store.readings.get(ALL_LANGUAGES, categoryIds);
  const measurements = await measure(
    {
      directory: streams,
      lastStreams: (id) => last.get(id)?.viewerCounts.length ?? 0,
      onProgress: (done) => report({ step: 'measuring', done, total: categoryIds.length }),
    },
    categoryIds,
  );
  for (const [id, measurement] of measurements) {
    if (measurement.kind === 'measured') {
      snapshot.measured.set(id, measurement.streams);
    } else {
      snapshot.unknown.push(id);
      snapshot.cause = measurement.cause;
    }
  }
  return snapshot;
}

export const languagesInUse = ({ settings }: ScanContext): string[] =>
  unique([ALL_LANGUAGES, settings.language]);

export const viewerCountsIn = (language: string, streams: readonly LiveStream[]): number[] =>
  streams
    .filter((stream) => countsIn(language, stream))
    .map(({ viewers }) => viewers)
    .sort((a, b) => b - a);

const readingsOf = ({ takenAt, measured }: Snapshot, language: string): Reading[] =>
  [...measured].map(([categoryId, streams]) => ({
    categoryId,
    takenAt,
    viewerCounts: viewerCountsIn(language, streams),
  }));

/** Only figures are kept, nothing of other channels. */
export async function saveReadings(context: ScanContext, snapshot: Snapshot): Promise<void> {
  for (const language of languagesInUse(context)) {
    await context.store.readings.save(language, readingsOf(snapshot, language));
  }
}

export async function addToHistory(context: ScanContext, snapshot: Snapshot): Promise<void> {
  for (const language of languagesInUse(context)) {
    const samples = readingsOf(snapshot, language).map(({ viewerCounts, ...reading }) => ({
      ...reading,
      ...figuresOf(viewerCounts),
    }));
    await context.store.history.add(language, samples, context.settings.interval);
  }
}
