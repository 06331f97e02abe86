import { figuresOf } from '../figures.ts';
import { unique } from '../lists.ts';
import { countsIn } from '../present.ts';
import { ALL_LANGUAGES } from '../store.ts';
import type { LiveStream, TwitchUnavailable } from '../twitch.ts';
import type { SnapshotContext } from './context.ts';
import { measure, type Measurement } from './measure.ts';
import { noteOwnStream } from './own-stream.ts';

export interface Snapshot {
  takenAt: number;
  /** The live streams of each category that could be measured. */
  measured: Map<string, LiveStream[]>;
  /** These keep their last figures and add nothing to history. */
  unknown: string[];
  cause: TwitchUnavailable | null;
}

/** So many streams take many pages, one after another, and leave a category little visibility. */
export const CROWDED = 500;

function snapshotOf(takenAt: number, measurements: ReadonlyMap<string, Measurement>): Snapshot {
  const snapshot: Snapshot = { takenAt, measured: new Map(), unknown: [], cause: null };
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

/** `beforeCrowded` gets the snapshot so far, once only crowded categories are still being read. */
export async function takeSnapshot(
  { store, clock, streams, report }: SnapshotContext,
  categoryIds: readonly string[],
  beforeCrowded?: (soFar: Snapshot) => void,
): Promise<Snapshot> {
  const takenAt = clock.now();
  const last = await store.readings.get(ALL_LANGUAGES, categoryIds);
  const lastStreams = (id: string): number => last.get(id)?.viewerCounts.length ?? 0;
  const crowded = categoryIds.filter((id) => lastStreams(id) >= CROWDED);
  let told = false;

  function onProgress(soFar: ReadonlyMap<string, Measurement>): void {
    report({ step: 'measuring', done: soFar.size, total: categoryIds.length });
    const left = categoryIds.length - soFar.size;
    if (told || left === 0 || left > crowded.filter((id) => !soFar.has(id)).length) return;
    told = true;
    beforeCrowded?.(snapshotOf(takenAt, soFar));
  }
  return snapshotOf(
    takenAt,
    await measure({ directory: streams, lastStreams, onProgress }, categoryIds),
  );
}

const viewerCountsIn = (language: string, streams: readonly LiveStream[]): number[] =>
  streams
    .filter((stream) => countsIn(language, stream))
    .map(({ viewers }) => viewers)
    .sort((a, b) => b - a);

/**
 * Stores figures only, nothing of other channels. Returns the Twitch ids of those of our own
 * streamers who were in the lists.
 */
export async function saveSnapshot(
  { store, settings, sharers }: SnapshotContext,
  { takenAt, measured }: Snapshot,
  { inHistory }: { inHistory: boolean },
): Promise<Set<string>> {
  const { channels, languages: chosen } = await sharers();
  const languages = unique([ALL_LANGUAGES, ...chosen]);

  const listed = new Set<string>();
  for (const streams of measured.values()) {
    for (const own of streams) {
      const channelId = channels.get(own.userId);
      if (channelId === undefined) continue;
      const others = streams.filter((stream) => stream !== own);
      const rivals = Object.fromEntries(
        languages.map((language) => [language, figuresOf(viewerCountsIn(language, others))]),
      );
      await noteOwnStream(store.channel(channelId), own, { takenAt, rivals, measured: true });
      listed.add(own.userId);
    }
  }

  for (const language of languages) {
    const readings = [...measured].map(([categoryId, streams]) => ({
      categoryId,
      takenAt,
      viewerCounts: viewerCountsIn(language, streams),
    }));
    await store.readings.save(language, readings);
    if (!inHistory) continue;
    const samples = readings.map(({ categoryId, viewerCounts }) => ({
      categoryId,
      takenAt,
      ...figuresOf(viewerCounts),
    }));
    await store.history.add(language, samples, settings.interval);
  }
  return listed;
}

/** For a streamer whom the snapshot's lists did not have. No stream means that they are not live. */
export async function noteUnlisted(
  { store }: SnapshotContext,
  channelId: string,
  { takenAt, measured }: Snapshot,
  stream: LiveStream | undefined,
): Promise<void> {
  const channel = store.channel(channelId);
  if (!stream) return channel.saveRecord('live', null);
  await noteOwnStream(channel, stream, {
    takenAt,
    rivals: {},
    measured: measured.has(stream.categoryId),
  });
}

export async function pruneOld(
  { store, settings: { retention } }: SnapshotContext,
  now: number,
): Promise<void> {
  if (retention !== null) await store.prune(now - retention);
}
