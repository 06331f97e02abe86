// What a channel's audience does whatever is played, so that only the rest is put down to a game:
// it grows, drifts, depends on the weekday, builds up during a stream, and is raided.
import { DAY } from '../base/clock.ts';
import { giveWay } from '../base/in-slices.ts';
import { sum, unique } from '../base/lists.ts';
import { WEEK } from '../base/local-time.ts';
import { leaveOutRaids, spreadOf } from './raids.ts';
import { likeliest, regress, type Regression } from './regression.ts';
import type { Showing } from './showings.ts';
import { chanceAbove } from './student-t.ts';

// These three are variances, as multiples of one showing's own. Where there are several, each is
// tried, and counts by how well it fits.
/** How far the audience wanders from its trend with each stream. */
const DRIFTS = [0.01, 0.05, 0.25, 1.5];
/** How much the games of one stream rise and fall together. */
const TOGETHER = [0.5, 4];
/** What a weekday may do, and so may being a stream's first game. */
const HABIT = 0.15;

/** Growth multiplies, hence the logarithm. Adding one keeps 0 viewers from being endlessly few. */
export const levelOf = ({ viewers }: Pick<Showing, 'viewers'>): number => Math.log1p(viewers);
const viewersAt = (level: number): number => Math.max(Math.expm1(level), 0);

/** Counts streams, and a long break as one for each week. */
function agesOf(showings: readonly Showing[]): number[] {
  let age = 0;
  return showings.map(({ startedAt }, index) => {
    const gap = startedAt - (showings[index - 1]?.startedAt ?? startedAt);
    age += gap === 0 ? 0 : Math.max(1, gap / WEEK);
    return age;
  });
}

/** 1 at the same time of the week, and 0 from a day earlier or later. It needs no time zone. */
const weekdayLikeness = (apart: number): number =>
  Math.max(1 - Math.min(apart % WEEK, WEEK - (apart % WEEK)) / DAY, 0);

export type Group = readonly Showing[];

export interface Difference {
  /** The group's usual audience, and what the others would have had in its place. */
  viewers: number;
  expected: number;
  /** The chance that the group truly has more than so many times the others' audience. */
  chanceAbove(times: number): number;
}

export interface AudienceModel {
  /** In how many streams that were not raided. */
  streamsOf(groups: readonly Group[]): number;
  /** Against all other groups taken as one, but for those that are set apart. */
  difference(group: Group, apart: readonly Group[]): Difference;
}

/** `showings` are oldest first, and each is in one of the groups. */
export async function modelAudience(
  showings: readonly Showing[],
  groups: readonly Group[],
): Promise<AudienceModel> {
  const ages = agesOf(showings);
  const starts = showings.map(({ startedAt }) => startedAt);
  const terms = [
    ...groups.map((group) => showings.map((one) => Number(group.includes(one)))),
    ages,
    showings.map(() => 1),
  ];
  const termsWith = (some: readonly Group[]): number[] => [
    groups.length,
    groups.length + 1,
    ...some.map((group) => groups.indexOf(group)),
  ];

  const covariance = (drift: number, together: number) => (a: number, b: number) => {
    const apart = Math.abs((starts[a] ?? 0) - (starts[b] ?? 0));
    return (
      (Number(a === b) + together * Number(apart === 0)) / (1 + together) +
      drift * Math.min(ages[a] ?? 0, ages[b] ?? 0) +
      HABIT * (weekdayLikeness(apart) + Number(showings[a]?.opened === showings[b]?.opened))
    );
  };
  const fits: Regression[] = [];
  for (const together of unique(starts).length < starts.length ? TOGETHER : [0]) {
    for (const drift of DRIFTS) {
      fits.push(regress(showings.map(levelOf), terms, covariance(drift, together)));
      await giveWay();
    }
  }

  // Each game has a level of its own here, so that no game's good streams are taken for raids.
  for (const fit of fits) fit.use(termsWith(groups.slice(1)));
  const raided = await leaveOutRaids(fits, showings);
  const kept = new Set(showings.filter((_, index) => !raided.has(index)));
  const keptOf = (some: readonly Group[]): Showing[] => some.flat().filter((one) => kept.has(one));
  const streamsOf = (some: readonly Group[]): number =>
    unique(keptOf(some).map(({ startedAt }) => startedAt)).length;

  function difference(group: Group, apart: readonly Group[]): Difference {
    const used = termsWith(apart);
    const freedom = Math.max(streamsOf(groups) - used.length - 1, 1);
    const estimates = fits.map((fit) => {
      fit.use(used);
      return fit.adding(groups.indexOf(group));
    });
    const best = likeliest(estimates).logLikelihood();
    const odds = estimates.map((fit) => Math.exp(fit.logLikelihood() - best));
    const byFit = (values: readonly number[]): number =>
      sum(values.map((value, index) => value * (odds[index] ?? 0))) / sum(odds);
    const levels = keptOf([group]).map(levelOf);
    const level = sum(levels) / levels.length;
    return {
      viewers: viewersAt(level),
      expected: viewersAt(level - byFit(estimates.map(({ value }) => value))),
      chanceAbove: (times) =>
        byFit(
          estimates.map((fit) => {
            const error = Math.sqrt(fit.uncertainty) * spreadOf(fit);
            return chanceAbove((Math.log(times) - fit.value) / error, freedom);
          }),
        ),
    };
  }

  return { streamsOf, difference };
}
