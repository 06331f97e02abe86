// While the bot runs, matching goes on behind the scans, and what it finds joins the last one.
import type { Cancel } from '../base/clock.ts';
import { coalesce, type Queue } from '../base/concurrency.ts';
import { chunks, unique } from '../base/lists.ts';
import type { TwitchUnavailable } from '../twitch/failures.ts';
import { createBacklog, type Backlog, type BacklogParts } from './backlog.ts';
import type { Progress, ScanSteps, ShownAdvice } from './steps.ts';

/** A scan that is asked for meanwhile waits for no more than these. */
const MEASURED_AT_ONCE = 200;

/** What the place where a channel runs has to say. */
export interface MatchingSurroundings extends Pick<BacklogParts, 'inTurn' | 'onFailure'> {
  /** Matching has changed the advice. */
  onAdvised: () => void;
  /** A server may leave the measuring of what was found to its scan for all. */
  measureFinds?: (measure: () => Promise<void>) => Promise<void>;
}

interface Parts extends MatchingSurroundings, Pick<BacklogParts, 'clock' | 'budget'> {
  advice: ShownAdvice;
  steps: () => ScanSteps;
  oneJobAtATime: Queue;
  onProgress: (progress: Progress | null) => void;
  onUnfinished: (cause: TwitchUnavailable) => void;
}

export interface BehindScans {
  backlog: Backlog;
  stop: Cancel;
}

export function matchBehindScans(parts: Parts): BehindScans {
  const { advice, steps, oneJobAtATime } = parts;
  const measureFinds = parts.measureFinds ?? ((work: () => Promise<void>) => work());
  const found: string[][] = [];
  let stopped = false;
  const job = (work: () => Promise<void> | void): Promise<void> =>
    oneJobAtATime(async () => {
      if (!stopped) await work();
    });
  const onFailure = (error: unknown): void => (stopped ? undefined : parts.onFailure(error));

  /** What fails here, the next scan measures and reports. */
  async function measure(categoryIds: readonly string[]): Promise<void> {
    const now = steps();
    const missing = await now.notInLastScan(categoryIds);
    if (missing.length === 0) return;
    await measureFinds(async () => now.save(await now.measure(missing), { inHistory: true }));
  }

  const joinLastScan = coalesce(async () => {
    const categoryIds = unique(found.splice(0).flat());
    for (const some of chunks(categoryIds, MEASURED_AT_ONCE)) await job(() => measure(some));
    await job(async () => {
      if (categoryIds.length === 0 && advice.get().complete) return;
      await advice.reload();
      parts.onAdvised();
    });
  }, onFailure);

  const backlog = createBacklog({
    ...parts,
    onFailure,
    onProgress: ({ done, total }) => parts.onProgress({ step: 'matching', done, total }),
    onRevised(categoryIds) {
      found.push(categoryIds);
      joinLastScan();
    },
    onEnd(cause) {
      parts.onProgress(null);
      // After the scan that may be running, whose report it belongs in.
      if (cause) void job(() => parts.onUnfinished(cause));
    },
  });

  return {
    backlog,
    stop() {
      stopped = true;
      backlog.stop();
    },
  };
}
