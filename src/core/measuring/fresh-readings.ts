// On a server, a category that anybody has just measured need not be measured again.
import { MINUTE, type Clock } from '../base/clock.ts';
import type { ReadingStore } from '../history/readings.ts';
import { PAGE_SIZE } from '../twitch/categories.ts';
import { ALL_LANGUAGES } from '../twitch/streams.ts';

const FRESH_FOR = 2 * MINUTE;

/**
 * Whoever asks for new figures gets them of small categories, which share a request and decide the
 * top of a ranking. Large ones take many requests each, and a few streams do not move them.
 */
export type Reusing = 'all' | 'large';

export interface Reuser {
  store: { readings: ReadingStore };
  clock: Clock;
  settings: { interval: number; language?: string };
  reusesReadings?: boolean;
}

export interface ToMeasure {
  categoryIds: readonly string[];
  /** The time of the oldest reading that is reused, if any is. */
  reusedFrom?: number;
}

export async function withoutFresh(
  { store, clock, settings: { interval, language = ALL_LANGUAGES }, reusesReadings }: Reuser,
  categoryIds: readonly string[],
  reusing: Reusing,
): Promise<ToMeasure> {
  if (!reusesReadings) return { categoryIds };
  const since = clock.now() - Math.min(FRESH_FOR, interval / 2);
  const readings = await store.readings.get(language, categoryIds);
  // A list costs by its streams in all languages.
  const whole = await store.readings.get(ALL_LANGUAGES, reusing === 'large' ? categoryIds : []);

  let reusedFrom: number | undefined;
  const stale = categoryIds.filter((id) => {
    const takenAt = readings.get(id)?.takenAt ?? -Infinity;
    const isSmall = (whole.get(id)?.viewerCounts.length ?? 0) < PAGE_SIZE;
    if (takenAt < since || (reusing === 'large' && isSmall)) return true;
    reusedFrom = Math.min(reusedFrom ?? takenAt, takenAt);
    return false;
  });
  return { categoryIds: stale, reusedFrom };
}
