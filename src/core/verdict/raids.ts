// A raid is known by its size: an audience far above what the channel's other streams predict.
import { giveWay } from '../base/in-slices.ts';
import { unique } from '../base/lists.ts';
import { likeliest, type Fit, type Regression } from './regression.ts';
import type { Showing } from './showings.ts';

/** No audience is taken for steadier than this, in levels, however steady it has been. */
const LEAST_SPREAD = 0.15;
/** A showing so many standard deviations above what the others predict is taken for a raid. */
const RAID_FROM = 3.5;
const MOST_RAIDED = 0.35;
/** So many high streams in a row are the channel having grown. */
const NO_RAID_LASTS = 4;

export const spreadOf = (fit: Fit): number => Math.max(Math.sqrt(fit.variance()), LEAST_SPREAD);

function withoutRuns(high: ReadonlySet<number>, showings: readonly Showing[]): Set<number> {
  const runs: number[][] = [];
  for (const index of showings.keys()) {
    if (!high.has(index)) continue;
    if (high.has(index - 1)) runs.at(-1)?.push(index);
    else runs.push([index]);
  }
  const streamsIn = (run: number[]): number =>
    unique(run.map((index) => showings[index]?.startedAt)).length;
  return new Set(runs.filter((run) => streamsIn(run) < NO_RAID_LASTS).flat());
}

/** Raids hide one another, so every suspect goes out before the innocent are taken back. */
export async function leaveOutRaids(
  fits: readonly Regression[],
  showings: readonly Showing[],
): Promise<Set<number>> {
  const suspects: number[] = [];
  let raids = 0;
  while (suspects.length < MOST_RAIDED * showings.length) {
    const fit = likeliest(fits);
    const surprises = showings.map((_, index) => fit.surprise(index));
    const greatest = Math.max(...surprises);
    if (greatest <= 0) break;
    const suspect = surprises.indexOf(greatest);
    for (const each of fits) each.leaveOut(suspect);
    suspects.push(suspect);
    if (greatest > RAID_FROM * spreadOf(fit)) raids = suspects.length;
    await giveWay();
  }
  const raided = withoutRuns(new Set(suspects.slice(0, raids)), showings);
  for (const cleared of suspects.filter((suspect) => !raided.has(suspect))) {
    for (const fit of fits) fit.takeBack(cleared);
    await giveWay();
  }
  return raided;
}
