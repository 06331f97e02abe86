// How each category stands at one moment: from the latest readings, or from history.
import { MINUTE } from '../base/clock.ts';
import { inSlices } from '../base/in-slices.ts';
import type { FigureStore } from '../history/figure-store.ts';
import type { OwnStream } from '../history/own-streams.ts';
import type { Reading } from '../history/readings.ts';
import type { OwnedCategory } from '../library/playable.ts';
import { figuresOf } from '../scoring/figures.ts';
import { ALL_LANGUAGES, countsIn } from '../twitch/streams.ts';
import { positionAmong, type Candidate } from './ranking.ts';

export interface Viewpoint {
  store: FigureStore;
  channelId: string;
  language: string;
}

/** A candidate, and whether anybody at all was live there, the streamer included. */
export type Standing = Candidate & { empty: boolean };

/** Finds the streamer's own stream in a snapshot, if they were live in it. */
async function ownStreamFinder(
  { store, channelId, language }: Viewpoint,
  snapshots: Iterable<{ takenAt: number }>,
): Promise<(categoryId: string, takenAt: number) => OwnStream | undefined> {
  const oldest = [...snapshots].reduce(
    (time, { takenAt }) => Math.min(time, takenAt),
    Number.MAX_SAFE_INTEGER,
  );
  const streams = await store.channel(channelId).ownStreams(oldest);
  const counted = streams.filter((stream) => countsIn(language, stream));
  const byMoment = new Map(
    counted.map((stream) => [`${stream.categoryId}@${stream.takenAt}`, stream]),
  );
  return (categoryId, takenAt) => byMoment.get(`${categoryId}@${takenAt}`);
}

export function rivalCounts({ viewerCounts }: Reading, own: OwnStream | undefined): number[] {
  const index = own?.rivals[ALL_LANGUAGES] ? viewerCounts.indexOf(own.viewers) : -1;
  return index < 0 ? viewerCounts : viewerCounts.toSpliced(index, 1);
}

export async function latestStandings(
  viewpoint: Viewpoint,
  categories: readonly OwnedCategory[],
  usualViewers: number | null,
): Promise<Standing[]> {
  const readings = await viewpoint.store.readings.get(
    viewpoint.language,
    categories.map(({ id }) => id),
  );
  const ownIn = await ownStreamFinder(viewpoint, readings.values());
  return inSlices(categories, (category): Standing | [] => {
    const reading = readings.get(category.id);
    if (!reading) return [];
    const rivals = rivalCounts(reading, ownIn(category.id, reading.takenAt));
    return {
      category,
      figures: viewpoint.store.derive(rivals, 'figures', () => figuresOf(rivals)),
      measuredAt: reading.takenAt,
      position: usualViewers === null ? null : positionAmong(rivals, usualViewers),
      empty: reading.viewerCounts.length === 0,
    };
  });
}

/** From each category's last snapshot at or before the time. */
export async function standingsAt(
  viewpoint: Viewpoint,
  categories: readonly OwnedCategory[],
  time: number,
): Promise<Standing[]> {
  const { store, language } = viewpoint;
  const samples = await store.history.lastSamples(
    language,
    categories.map(({ id }) => id),
    time,
  );
  const ownIn = await ownStreamFinder(viewpoint, samples.values());
  return categories.flatMap((category) => {
    const sample = samples.get(category.id);
    if (!sample) return [];
    const { takenAt, ...all } = sample;
    const figures = ownIn(category.id, takenAt)?.rivals[language] ?? all;
    return { category, figures, measuredAt: takenAt, position: null, empty: all.streams === 0 };
  });
}

/** Other tools stamp each category as they reach it, so one snapshot's times differ a little. */
const ONE_SNAPSHOT_WITHIN = 5 * MINUTE;

/** The time of the newest standing, which those that were measured along with it take on. */
export function asOneSnapshot(
  standings: readonly Standing[],
  interval: number,
): { standings: Standing[]; takenAt: number | null } {
  if (standings.length === 0) return { standings: [], takenAt: null };
  const takenAt = standings.reduce((last, { measuredAt }) => Math.max(last, measuredAt), 0);
  const within = Math.min(ONE_SNAPSHOT_WITHIN, interval / 2);
  return {
    takenAt,
    standings: standings.map((game) =>
      takenAt - game.measuredAt < within ? { ...game, measuredAt: takenAt } : game,
    ),
  };
}
