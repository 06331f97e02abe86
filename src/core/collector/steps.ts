// The five steps of a scan, each bound to the parts that it needs.
import { z } from 'zod';
import { LAST_SCAN, type AdviceStore, type LastScan } from '../advice/advice-store.ts';
import type { Advice, AdviceSettings } from '../advice/advice.ts';
import { scanAfter } from '../advice/latest-advice.ts';
import { notMeasuredSince } from '../history/readings.ts';
import { matchedCategoryIds, planMatching } from '../library/match-library.ts';
import type { Matcher } from '../library/matcher.ts';
import type { OwnedGame } from '../library/owned-game.ts';
import { refreshLibrary, type LibraryReading, type LibrarySource } from '../library/sources.ts';
import {
  withoutFresh,
  type Reuser,
  type Reusing,
  type ToMeasure,
} from '../measuring/fresh-readings.ts';
import { withOwnStream } from '../measuring/own-stream.ts';
import {
  pruneOld,
  saveSnapshot,
  type Archive,
  type KeepingSettings,
} from '../measuring/save-snapshot.ts';
import { takeSnapshot, type Measurer, type Snapshot } from '../measuring/snapshot.ts';
import type { TwitchUnavailable } from '../twitch/failures.ts';
import type { Backlog } from './backlog.ts';
import { matchAFew, matchAll } from './match-step.ts';

export const progressSchema = z.object({
  step: z.enum(['reading', 'matching', 'measuring']),
  done: z.number(),
  total: z.number(),
});
export type Progress = z.infer<typeof progressSchema>;

export type CollectorSettings = Matcher['settings'] & KeepingSettings & AdviceSettings;

export interface StepParts extends Matcher, Measurer, Archive, Pick<Reuser, 'reusesReadings'> {
  store: AdviceStore;
  settings: CollectorSettings;
  /** Without one, a scan matches everything itself. */
  backlog: Backlog | null;
  findSources: () => Promise<LibrarySource[]>;
  /** The streamer's Twitch id, or null when they are not signed in. */
  streamerId: () => Promise<string | null>;
}

/** The advice that every view shows. */
export interface ShownAdvice {
  get(): Advice;
  /** Works it out again from what is stored. */
  reload(): Promise<Advice>;
  /** The same without reading the library. */
  rerank(): Promise<Advice>;
}

export interface Matched {
  categoryIds: string[];
  /** Why some games were not looked up, if so. */
  failure: TwitchUnavailable | null;
}

export interface ScanSteps {
  read(): Promise<LibraryReading>;
  /** `mayWait` gives a large library a little time, for a scan that has nothing else to measure. */
  match(games: readonly OwnedGame[], waiting: { mayWait: boolean }): Promise<Matched>;
  /** Those that have no figures as new as the last scan's. None before there has been one. */
  notInLastScan(categoryIds: readonly string[]): Promise<string[]>;
  withoutFresh(categoryIds: readonly string[], reusing: Reusing): Promise<ToMeasure>;
  measure(
    categoryIds: readonly string[],
    beforeCrowded?: (soFar: Snapshot) => void,
  ): Promise<Snapshot>;
  /** Only what goes into history makes room there. */
  save(snapshot: Snapshot, keeping: { inHistory: boolean }): Promise<void>;
  /** With a scan, first makes that the channel's latest. */
  advise(scan?: Pick<LastScan, 'takenAt' | 'reusedFrom'>): Promise<Advice>;
}

/** For one job: its marks of movement compare with the ranking as it is now. */
export function scanSteps(
  parts: StepParts,
  advice: ShownAdvice,
  report: (progress: Progress) => void = () => undefined,
): ScanSteps {
  const { channelId, settings } = parts;
  const own = parts.store.channel(channelId);
  const before = advice.get();
  let hasAdvised = false;
  return {
    async read() {
      report({ step: 'reading', done: 0, total: 1 });
      return refreshLibrary(parts.store, channelId, await parts.findSources());
    },
    async match(games, { mayWait }) {
      const work = await planMatching(parts, games);
      if (work.unseen.length > 0) report({ step: 'matching', done: 0, total: work.unseen.length });
      const failure = parts.backlog
        ? await matchAFew(work, parts.backlog, { clock: parts.clock, mayWait })
        : await matchAll(work, ({ done, total }) => report({ step: 'matching', done, total }));
      return { categoryIds: await matchedCategoryIds(parts, games), failure };
    },
    async notInLastScan(categoryIds) {
      const last = await own.record(LAST_SCAN);
      if (!last) return [];
      const since = last.reusedFrom ?? last.takenAt;
      return notMeasuredSince(parts.store.readings, since, {
        language: last.language,
        categoryIds,
      });
    },
    withoutFresh: (categoryIds, reusing) => withoutFresh(parts, categoryIds, reusing),
    async measure(categoryIds, beforeCrowded) {
      const snapshot = await takeSnapshot(parts, categoryIds, {
        beforeCrowded,
        onProgress: (done, total) => report({ step: 'measuring', done, total }),
      });
      return withOwnStream(parts.streams, snapshot, {
        channelId,
        userId: await parts.streamerId(),
      });
    },
    async save(snapshot, keeping) {
      await saveSnapshot(parts, snapshot, keeping);
      if (keeping.inHistory) await pruneOld(parts, snapshot.takenAt);
    },
    async advise(scan) {
      if (scan) await own.saveRecord(LAST_SCAN, scanAfter(before.ranking, scan, settings.language));
      // Whatever changes the library after a job's first advice has it worked out again itself.
      const after = await (hasAdvised ? advice.rerank() : advice.reload());
      hasAdvised = true;
      return after;
    },
  };
}
