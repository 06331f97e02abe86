// The hours to recommend for a game: seen more than once, and when this streamer could be live.
import { areLevel } from '../advice/ranking.ts';
import { DAY } from '../base/clock.ts';
import { groupBy } from '../base/lists.ts';
import { localClock, systemTimeZone, WEEKDAYS, type LocalTime } from '../base/local-time.ts';
import { cellOf, hourOfWeek } from '../history/heatmap.ts';
import type { HistoryStore, Sample } from '../history/history-store.ts';
import type { OwnStreamStore } from '../history/own-streams.ts';
import { points } from '../scoring/score.ts';
import type { BestTimes, GoodHour } from '../views/best-times-view.ts';
import type { StreamSlot } from './stream-schedule.ts';

const LOOK_BACK = 28 * DAY;
/** Fewer days show neither a game's habits nor the streamer's. */
const FEWEST_DAYS = 3;
/** One sighting may have been a raid. */
const FEWEST_SIGHTINGS = 2;
/** Weekdays are told apart once this part of the week's hours has been seen again. */
const WEEKLY_FROM = 0.75;
const MOST_NAMED = 3;
const HOURS = 24;
/** When most streamers could be live, and the hour that breaks a tie. */
const WAKING = { from: 10, to: 23, prime: 19 };

type HourOfWeek = Pick<LocalTime, 'weekday' | 'hour'>;
type CouldBeLive = (time: HourOfWeek) => boolean;

/** One hour of one day. */
interface Sighting extends HourOfWeek {
  day: number;
  samples: Sample[];
}

/** Counts days as the zone does: the date in UTC is at most one day off, and the weekday says how. */
function dayOf(time: number, { weekday }: LocalTime): number {
  const ahead = ((weekday + 1 - new Date(time).getUTCDay() + 8) % WEEKDAYS.length) - 1;
  return Math.floor(time / DAY) + ahead;
}

const daysAmong = (times: readonly { day: number }[]): number =>
  new Set(times.map(({ day }) => day)).size;

function scheduled(slots: readonly StreamSlot[]): CouldBeLive {
  const hours = new Set<number>();
  for (const { weekday, start, end } of slots) {
    const last = (end > start ? end : end + HOURS * 60) / 60;
    for (let hour = Math.floor(start / 60); hour < last; hour++) {
      hours.add(hourOfWeek({ weekday, hour }) % (WEEKDAYS.length * HOURS));
    }
  }
  return (time) => hours.has(hourOfWeek(time));
}

function usual(live: readonly (HourOfWeek & { day: number })[]): CouldBeLive {
  const hours = new Set(daysAmong(live) < FEWEST_DAYS ? [] : live.map(({ hour }) => hour));
  return ({ hour }) => hours.has(hour);
}

const awake: CouldBeLive = ({ hour }) => hour >= WAKING.from && hour <= WAKING.to;

const seenAgain = (sightings: readonly Sighting[]): boolean => sightings.length >= FEWEST_SIGHTINGS;

/** By the hours of the week where history reaches, else by those of the day. */
function hoursSeenAgain(sightings: readonly Sighting[]): GoodHour[] {
  const ofWeek = [...groupBy(sightings, hourOfWeek).values()];
  const weekly = ofWeek.filter(seenAgain).length >= WEEKLY_FROM * ofWeek.length;
  const groups = weekly ? ofWeek : [...groupBy(sightings, ({ hour }) => hour).values()];
  return groups.filter(seenAgain).map((seen) => {
    const scores = seen.map(({ samples }) => cellOf(samples).avgScore).sort((a, b) => a - b);
    return {
      weekday: weekly ? seen[0].weekday : null,
      hour: seen[0].hour,
      score: scores[Math.floor((scores.length - 1) / 2)] ?? 0,
      days: seen.length,
    };
  });
}

/** Also across midnight, and from Sunday into Monday. */
function adjoin(a: GoodHour, b: GoodHour): boolean {
  const round = a.weekday === null ? HOURS : WEEKDAYS.length * HOURS;
  const apart = Math.abs(((a.weekday ?? 0) - (b.weekday ?? 0)) * HOURS + a.hour - b.hour);
  return apart === 1 || apart === round - 1;
}

function verdictOn(hours: readonly GoodHour[]): Omit<BestTimes, 'timeZone'> {
  const offPrime = ({ hour }: GoodHour): number => Math.abs(hour - WAKING.prime);
  const ranked = hours.toSorted(
    (a, b) => points(b.score) - points(a.score) || offPrime(a) - offPrime(b),
  );
  const [best, worst] = [ranked[0]?.score ?? 0, ranked.at(-1)?.score ?? 0];
  if (best === 0) return { verdict: 'never-live', hours: [] };
  if (areLevel(best, worst)) return { verdict: 'level', hours: [] };

  // An hour next to a better one is the same stream.
  const named: GoodHour[] = [];
  for (const hour of ranked.filter(({ score }) => !areLevel(score, worst))) {
    if (named.length < MOST_NAMED && !named.some((one) => adjoin(one, hour))) named.push(hour);
  }
  return { verdict: 'hours', hours: named };
}

export interface BestTimesParts {
  history: HistoryStore;
  own: Pick<OwnStreamStore, 'ownStreams'>;
  schedule: readonly StreamSlot[];
  settings: { language: string; timeZone: string | null };
}

export async function loadBestTimes(
  { history, own, schedule, settings }: BestTimesParts,
  categoryId: string,
  now: number,
): Promise<BestTimes> {
  const timeZone = settings.timeZone ?? systemTimeZone();
  const local = localClock(timeZone);
  const when = ({ takenAt }: { takenAt: number }): LocalTime & { day: number } => {
    const time = local(takenAt);
    return { ...time, day: dayOf(takenAt, time) };
  };
  const samples = await history.samples(settings.language, categoryId, now - LOOK_BACK, now);
  const byHour = groupBy(samples, (sample) => {
    const { day, hour } = when(sample);
    return day * HOURS + hour;
  });
  const sightings = [...byHour.values()].map((seen) => ({ ...when(seen[0]), samples: seen }));
  const live = (await own.ownStreams(now - LOOK_BACK))
    .filter(({ takenAt }) => takenAt <= now)
    .map(when);

  for (const couldBeLive of [scheduled(schedule), usual(live), awake]) {
    const open = sightings.filter(couldBeLive);
    const hours = daysAmong(open) < FEWEST_DAYS ? [] : hoursSeenAgain(open);
    // There is no best of one.
    if (hours.length > 1) return { ...verdictOn(hours), timeZone };
  }
  return { verdict: 'too-little', hours: [], timeZone };
}
