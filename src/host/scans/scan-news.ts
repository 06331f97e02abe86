// How the last scans went. It is stored, so that every instance tells a member the same.
import { messageOf } from '../../core/base/problem.ts';
import { recordName } from '../../core/base/storage.ts';
import type { ScanOutcome } from '../../core/collector/collector.ts';
import { scanWarnings } from '../../core/collector/scan-report.ts';
import { HOST_CHANNEL, type Instance } from '../instance.ts';

export interface SharedScan {
  takenAt: number;
  languages: readonly string[];
  /** The categories that are still to be measured, and why. */
  unknown: string[];
  cause: string | null;
  /** Libraries that changed before this time have had their new categories measured. */
  caughtUpTo: number;
}

export interface ScanNews {
  at: number;
  problem: string | null;
  warnings: string[];
}

/** The server's: the last scan for all that succeeded. */
export const SHARED_SCAN = recordName<SharedScan>('sharedScan');
/** Of a member's last own scan; the server's is of the last scan for all that failed. */
export const SCAN_NEWS = recordName<ScanNews>('scanNews');

export const newsOf = (outcome: ScanOutcome, at: number): ScanNews =>
  outcome.kind === 'failed'
    ? { at, problem: messageOf(outcome.error), warnings: [] }
    : { at, problem: null, warnings: scanWarnings(outcome.report) };

/** Of the scan that last concerned a member with these categories, their own or one for all. */
export async function latestNews(
  { store }: Pick<Instance, 'store'>,
  channelId: string,
  categoryIds: readonly string[],
): Promise<Omit<ScanNews, 'at'>> {
  const host = store.channel(HOST_CHANNEL);
  const [own, failed, shared] = await Promise.all([
    store.channel(channelId).record(SCAN_NEWS),
    host.record(SCAN_NEWS),
    host.record(SHARED_SCAN),
  ]);
  const unmeasured = new Set(shared?.unknown);
  const unknown = categoryIds.filter((id) => unmeasured.has(id));
  const measureFailure = unknown.length > 0 ? (shared?.cause ?? null) : null;
  const { problem, warnings } = [own, failed].reduce<ScanNews>(
    (latest, news) => (news && news.at > latest.at ? news : latest),
    {
      at: shared?.takenAt ?? 0,
      problem: null,
      warnings: scanWarnings({ unknown, measureFailure, matchFailure: null }),
    },
  );
  return { problem, warnings };
}

/** The last scan for all, as this instance knows it. */
export interface KnownScan {
  /** Null if there has been none that measured this language. */
  takenAt: (language: string) => number | null;
  reload(): Promise<void>;
}

export async function knowSharedScan({ store }: Pick<Instance, 'store'>): Promise<KnownScan> {
  const read = () => store.channel(HOST_CHANNEL).record(SHARED_SCAN);
  let last = await read();
  return {
    takenAt: (language) => (last?.languages.includes(language) ? last.takenAt : null),
    async reload() {
      last = await read();
    },
  };
}
