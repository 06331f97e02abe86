import { holdAdvice, type HeldAdvice, type HoldingParts } from '../advice/held-advice.ts';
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

export interface Collector extends HeldAdvice {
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
}

export interface CollectorParts
  extends
    Omit<StepParts, 'settings' | 'backlog'>,
    Pick<BacklogParts, 'budget'>,
    Pick<HoldingParts, 'sharedScanAt'> {
  rescanWait?: Collector['rescanWait'];
  settings: () => CollectorSettings;
}

export async function createCollector(parts: CollectorParts): Promise<Collector> {
  const held = await holdAdvice(parts);
  const { advice, reload, rerank } = held;
  const progress = variable<Progress | null>(null);
  const matching = variable<Progress | null>(null);
  const lastOutcome = variable<ScanOutcome | null>(null);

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
    ...held,
    progress,
    matching,
    lastOutcome,
    isBusy: () => jobs > 0 || (behind?.backlog.isWorking() ?? false),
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
