import type { Advice } from '../advice/advice.ts';
import { noGames, sourceTroubles } from '../library/sources.ts';
import type { Reusing } from '../measuring/fresh-readings.ts';
import { totalFailure } from '../measuring/snapshot.ts';
import { earlyRankings } from './early-rankings.ts';
import { reportAfterCatchUp, reportOf, type ScanReport } from './scan-report.ts';
import type { ScanSteps } from './steps.ts';

export interface Scan {
  report: ScanReport;
  after: Advice;
}

/** `reusing` is asked as late as can be, since whoever joins the scan may want more of it. */
export async function runScan(
  steps: ScanSteps,
  before: Advice,
  reusing: () => Reusing,
): Promise<Scan> {
  const library = await steps.read();
  if (library.games.length === 0) {
    await steps.advise();
    throw noGames(sourceTroubles(library.sources));
  }

  const matched = await steps.match(library.games, { mayWait: before.categories.length === 0 });
  if (matched.failure && matched.categoryIds.length === 0) throw matched.failure;

  const { categoryIds, reusedFrom } = await steps.withoutFresh(matched.categoryIds, reusing());
  const early = earlyRankings(steps, before);
  const snapshot = await steps.measure(categoryIds, early.beforeCrowded);
  await early.shown();
  const failure = totalFailure(snapshot);
  if (failure) throw failure;

  await steps.save(snapshot, { inHistory: true });

  const after = await steps.advise({ takenAt: snapshot.takenAt, reusedFrom });
  return { report: reportOf(library, matched, snapshot), after };
}

/** Measures what the scan could not, and gives the scan as it stands afterwards. */
export async function catchUp(steps: ScanSteps, { report, after }: Scan): Promise<Scan> {
  const snapshot = await steps.measure(report.unknown);
  const caughtUp = reportAfterCatchUp(report, snapshot);
  if (snapshot.measured.size === 0) return { report: caughtUp, after };
  await steps.save(snapshot, { inHistory: true });
  return { report: caughtUp, after: await steps.advise() };
}
