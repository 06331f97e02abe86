import { loadAdvice, type Advice, type AdviceSettings } from '../advice.ts';
import { createQueue, singleFlight } from '../concurrency.ts';
import { variable, type Observable } from '../observable.ts';
import type { CollectorSettings, Progress, ScanContext } from './context.ts';
import { refreshLive } from './live-refresh.ts';
import { catchUp, prepareScan, recordScan, runScan, type ScanReport } from './scan.ts';

export type ScanOutcome =
  { kind: 'scanned'; report: ScanReport; after: Advice } | { kind: 'failed'; error: unknown };

export interface Collector {
  advice: Observable<Advice>;
  /** Null while no scan runs. */
  progress: Observable<Progress | null>;
  lastOutcome: Observable<ScanOutcome | null>;
  /** Starts a scan, or joins the one that is running. Never rejects. */
  scan: () => Promise<ScanOutcome>;
  /** Measures the categories that the last scan could not. Never rejects. */
  catchUp: () => Promise<void>;
  /** For after a change that a running scan would miss: waits for that one, and starts another. */
  scanAfresh: () => Promise<ScanOutcome>;
  /** While the channel is live, measures the top ten and its category again. Waits for a scan. */
  refreshLive: () => Promise<void>;
  /** For a scan that serves many channels: this one's part before the snapshot, and after it. */
  prepare: () => Promise<string[]>;
  adopt: (takenAt: number) => Promise<void>;
  /** Works the advice out again from what is stored, without asking Twitch. */
  reload: () => Promise<Advice>;
}

export interface CollectorParts extends Omit<ScanContext, 'settings' | 'report' | 'publish'> {
  settings: () => CollectorSettings & AdviceSettings;
}

export async function createCollector(parts: CollectorParts): Promise<Collector> {
  const load = (): Promise<Advice> =>
    loadAdvice(parts.store, parts.channelId, parts.settings(), parts.clock.now());
  const advice = variable(await load());
  const progress = variable<Progress | null>(null);
  const lastOutcome = variable<ScanOutcome | null>(null);

  // In turn, so that an older state cannot finish loading after a newer one and replace it.
  const inTurn = createQueue();
  const reload = (): Promise<Advice> =>
    inTurn(async () => {
      advice.set(await load());
      return advice.get();
    });

  const contextWith = (report: ScanContext['report'] = () => undefined): ScanContext => ({
    ...parts,
    settings: parts.settings(),
    publish: reload,
    report,
  });

  async function attemptScan(): Promise<ScanOutcome> {
    try {
      const report = await runScan(contextWith(progress.set), advice.get());
      return { kind: 'scanned', report, after: await reload() };
    } catch (error) {
      return { kind: 'failed', error };
    }
  }

  const oneJobAtATime = createQueue();
  const scan = singleFlight(async () => {
    const startedAt = parts.clock.now();
    const outcome = await oneJobAtATime(attemptScan);
    parts.telemetry.scan(outcome.kind, parts.clock.now() - startedAt);
    progress.set(null);
    lastOutcome.set(outcome);
    return outcome;
  });

  return {
    advice,
    progress,
    lastOutcome,
    reload,
    scan,
    catchUp: singleFlight(() =>
      oneJobAtATime(async () => {
        const outcome = lastOutcome.get();
        if (outcome?.kind !== 'scanned') return;
        try {
          const report = await catchUp(contextWith(), outcome.report);
          const gained = report.measured > outcome.report.measured;
          lastOutcome.set({ ...outcome, report, after: gained ? await reload() : outcome.after });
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
        if ((await refreshLive(contextWith(), [watched])).length > 0) await reload();
      }),
    ),
    prepare: () => oneJobAtATime(() => prepareScan(contextWith())),
    async adopt(takenAt) {
      await oneJobAtATime(() => recordScan(contextWith(), advice.get(), takenAt));
      // What went wrong in this channel's own last scan is no longer the news.
      if (lastOutcome.get()) lastOutcome.set(null);
    },
  };
}
