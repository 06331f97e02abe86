import { count } from '../base/english.ts';
import { sourceTroubles, type LibraryReading } from '../library/sources.ts';
import type { Snapshot } from '../measuring/snapshot.ts';
import type { Matched } from './steps.ts';

export interface ScanReport {
  takenAt: number;
  games: number;
  measured: number;
  /** The categories that could not be measured. */
  unknown: string[];
  /** What is wrong with the library's sources. */
  sourceTroubles: string[];
  /** How many of them could not be read, and kept their games from last time. */
  unreadSources: number;
  matchFailure: string | null;
  measureFailure: string | null;
}

export const reportOf = (
  { games, sources }: LibraryReading,
  matched: Matched,
  { takenAt, measured, unknown, cause }: Snapshot,
): ScanReport => ({
  takenAt,
  games: games.length,
  measured: measured.size,
  unknown,
  sourceTroubles: sourceTroubles(sources),
  unreadSources: sources.filter(({ failure }) => failure !== null).length,
  matchFailure: matched.failure?.message ?? null,
  measureFailure: cause?.message ?? null,
});

export const reportAfterCatchUp = (
  report: ScanReport,
  { measured, unknown, cause }: Snapshot,
): ScanReport => ({
  ...report,
  measured: report.measured + measured.size,
  unknown,
  measureFailure: cause?.message ?? null,
});

/** What went wrong with Twitch without spoiling the whole scan. */
export function scanWarnings({
  matchFailure,
  measureFailure,
  unknown,
}: Pick<ScanReport, 'matchFailure' | 'measureFailure' | 'unknown'>): string[] {
  const categories = count(unknown.length, 'category', 'categories');
  return [
    ...(matchFailure === null
      ? []
      : [`Some titles will be looked up at the next scan. ${matchFailure}`]),
    ...(measureFailure === null
      ? []
      : [`${categories} could not be measured and kept older figures. ${measureFailure}`]),
  ];
}
