import { LAST_SCAN } from '../advice/advice-store.ts';
import {
  loadAdvice,
  loadLibraryPart,
  scanAfter,
  type Advice,
  type LibraryPart,
} from '../advice/advice.ts';
import { restar, type Starred } from '../advice/restar.ts';
import { withhold, type Withheld } from '../advice/withhold.ts';
import type { Cancel } from '../base/clock.ts';
import { createQueue, singleFlight, type Queue } from '../base/concurrency.ts';
import { variable, type Observable } from '../base/observable.ts';
import type { Reusing } from '../measuring/fresh-readings.ts';
import type { BacklogParts } from './backlog.ts';
import { matchBehindScans, type BehindScans, type MatchingSurroundings } from './behind-scans.ts';
import { refreshLive } from './live-refresh.ts';
import { catchUp, runScan, type Scan } from './scan.ts';
import {
  scanSteps,
  type CollectorSettings,
  type Progress,
  type ScanSteps,
  type StepParts,
} from './steps.ts';

export type ScanOutcome = ({ kind: 'scanned' } & Scan) | { kind: 'failed'; error: unknown };

export interface Collector {
  advice: Observable<Advice>;
  /** Null while no scan runs. */
  progress: Observable<Progress | null>;
  /** Of the matching behind the scans; null while there is none. */
  matching: Observable<Progress | null>;
  lastOutcome: Observable<ScanOutcome | null>;
  /** Starts a scan, or joins the one that is running. Never rejects. */
  scan: () => Promise<ScanOutcome>;
  /** How long until a person may ask for a scan. Only a server sets a limit. */
  rescanWait: () => Promise<number>;
  /** Until it is cancelled, scans leave most matching to be done behind them. */
  matchBehind: (surroundings: MatchingSurroundings) => Cancel;
  /** Measures the categories that the last scan could not. Never rejects. */
  catchUp: () => Promise<void>;
  /** For after a change that a running scan would miss: waits for that one, and starts another. */
  scanAfresh: () => Promise<ScanOutcome>;
  /** While the channel is live, measures the top ten and its category again. Waits for a scan. */
  refreshLive: () => Promise<void>;
  /** For a scan that serves many channels, which only measures: the steps before that one. */
  readLibrary: () => Promise<void>;
  /** Whether a job, or matching, is under way. */
  isBusy: () => boolean;
  /** Works the advice out again from what is stored, without asking Twitch. */
  reload: () => Promise<Advice>;
  /** Does the same without reading the library, when only figures have changed. */
  rerank: () => Promise<Advice>;
  /** Does the same at once, when all that has changed is that these are withheld. */
  withhold: (withheld: Withheld) => Promise<void>;
  /** Likewise, when all that has changed is their star. */
  restar: (starred: Starred) => Promise<void>;
}

export interface CollectorParts
  extends Omit<StepParts, 'settings' | 'backlog'>, Pick<BacklogParts, 'budget'> {
  rescanWait?: Collector['rescanWait'];
  settings: () => CollectorSettings;
  /** When a scan last measured that language for many channels together. */
  sharedScanAt?: (language: string) => number | null;
}

export async function createCollector(parts: CollectorParts): Promise<Collector> {
  const { store, channelId } = parts;

  /** A channel takes a shared scan for its own when it is next advised, so a sleeping one costs nothing. */
  async function joinSharedScan(language: string, library: LibraryPart, before: Advice | null) {
    const takenAt = parts.sharedScanAt?.(language) ?? null;
    if (takenAt === null) return;
    const own = store.channel(channelId);
    const last = await own.record(LAST_SCAN);
    // With no games yet, its set-up is still to come.
    if (
      last ? last.language === language && last.takenAt >= takenAt : library.matchedIds.length === 0
    )
      return;
    await own.saveRecord(LAST_SCAN, scanAfter(before?.ranking ?? [], { takenAt }, language));
  }

  async function load(before: Advice | null, known?: LibraryPart): Promise<Advice> {
    const [settings, now] = [parts.settings(), parts.clock.now()];
    const library = known ?? (await loadLibraryPart(store, channelId, settings, now));
    await joinSharedScan(settings.language, library, before);
    return loadAdvice(store, channelId, settings, now, library);
  }

  const advice = variable(await load(null));
  const progress = variable<Progress | null>(null);
  const matching = variable<Progress | null>(null);
  const lastOutcome = variable<ScanOutcome | null>(null);

  // In turn, so that an older state cannot finish loading after a newer one and replace it.
  const inTurn = createQueue();
  const advise = (from: 'library' | 'figures'): Promise<Advice> =>
    inTurn(async () => {
      const before = advice.get();
      // Before the first scan, the advice does not say whether the library is matched.
      const known = from === 'figures' && before.takenAt !== null ? before : undefined;
      advice.set(await load(before, known));
      return advice.get();
    });
  const reload = (): Promise<Advice> => advise('library');
  const rerank = (): Promise<Advice> => advise('figures');

  const shown = { get: () => advice.get(), reload, rerank };
  let behind: BehindScans | undefined;

  /** A job keeps the settings that it began with. */
  const partsNow = (): StepParts => ({
    ...parts,
    settings: parts.settings(),
    backlog: behind?.backlog ?? null,
  });
  const steps = (report?: (progress: Progress) => void): ScanSteps =>
    scanSteps(partsNow(), shown, report);

  /** A scan that only follows a change needs no new figures. */
  let reusing: Reusing = 'all';
  async function attemptScan(): Promise<ScanOutcome> {
    try {
      return {
        kind: 'scanned',
        ...(await runScan(steps(progress.set), advice.get(), () => reusing)),
      };
    } catch (error) {
      return { kind: 'failed', error };
    }
  }

  const afterOtherJobs = createQueue();
  let jobs = 0;
  const oneJobAtATime: Queue = (job) => {
    jobs++;
    return afterOtherJobs(job).finally(() => jobs--);
  };
  const scan = singleFlight(() => {
    const startedAt = parts.clock.now();
    return oneJobAtATime(async () => {
      const outcome = await attemptScan();
      parts.telemetry.scan(outcome.kind, parts.clock.now() - startedAt);
      reusing = 'all';
      progress.set(null);
      lastOutcome.set(outcome);
      return outcome;
    });
  });

  return {
    advice,
    progress,
    matching,
    lastOutcome,
    reload,
    rerank,
    isBusy: () => jobs > 0 || (behind?.backlog.isWorking() ?? false),
    restar: (starred) =>
      inTurn(async () => advice.set(await restar(store, channelId, advice.get(), starred))),
    withhold: (withheld) =>
      inTurn(() => {
        advice.set(withhold(advice.get(), withheld));
        return Promise.resolve();
      }),
    scan() {
      reusing = 'large';
      return scan();
    },
    rescanWait: parts.rescanWait ?? (() => Promise.resolve(0)),
    matchBehind(surroundings) {
      behind = matchBehindScans({
        ...parts,
        ...surroundings,
        advice: shown,
        steps,
        oneJobAtATime,
        onProgress: matching.set,
        onUnfinished({ message }) {
          const outcome = lastOutcome.get();
          if (outcome?.kind !== 'scanned') return;
          lastOutcome.set({ ...outcome, report: { ...outcome.report, matchFailure: message } });
        },
      });
      return behind.stop;
    },
    catchUp: singleFlight(() =>
      oneJobAtATime(async () => {
        const outcome = lastOutcome.get();
        if (outcome?.kind !== 'scanned') return;
        try {
          lastOutcome.set({ kind: 'scanned', ...(await catchUp(steps(), outcome)) });
        } catch (error) {
          lastOutcome.set({ kind: 'failed', error });
        }
      }),
    ),
    async scanAfresh() {
      if (progress.get()) await scan();
      return scan();
    },
    refreshLive: singleFlight(() =>
      oneJobAtATime(async () => {
        const userId = await parts.streamerId();
        if (userId === null) return;
        const watched = { channelId: parts.channelId, userId, advice: advice.get() };
        if ((await refreshLive(partsNow(), [watched])).length > 0) await reload();
      }),
    ),
    readLibrary: () =>
      oneJobAtATime(async () => {
        const job = steps();
        await job.match((await job.read()).games, { mayWait: false });
        await reload();
      }),
  };
}
