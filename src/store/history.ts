import type { Kysely } from 'kysely';
import { groupBy } from '../core/base/lists.ts';
import type { HistoryStore, Sample } from '../core/history/history-store.ts';
import type { HourlyScores } from '../core/scoring/outlook.ts';
import { dayOf, HOURS_A_DAY, hourScore, samplesOf, type DayRow } from './history-day.ts';
import { addSamples } from './history-writes.ts';
import { byIdInSteps } from './in-steps.ts';
import type { Tables } from './schema.ts';

const CATEGORIES_IN_A_STEP = 20;

function hourlyScoresOf(
  days: readonly Pick<DayRow, 'day' | 'hours'>[],
  firstHour: number,
  endHour: number,
): HourlyScores {
  const scores = new Float64Array(endHour - firstHour).fill(NaN);
  for (const { day, hours } of days) {
    const start = day * HOURS_A_DAY - firstHour;
    const end = Math.min(HOURS_A_DAY, scores.length - start);
    for (let hour = Math.max(0, -start); hour < end; hour++) {
      scores[start + hour] = hourScore(hours, hour);
    }
  }
  return { firstHour, scores };
}

export function historyStore(db: Kysely<Tables>): HistoryStore {
  const days = (language: string) => db.selectFrom('history_days').where('language', '=', language);

  async function lastSample(
    language: string,
    id: string,
    until: number,
  ): Promise<Sample | undefined> {
    // The day of `until` may hold only later samples, so the day before it is read as well.
    const rows = await days(language)
      .select(['day', 'samples'])
      .where('category_id', '=', id)
      .where('day', '<=', dayOf(until))
      .orderBy('day', 'desc')
      .limit(2)
      .execute();
    return rows
      .toReversed()
      .flatMap(samplesOf)
      .findLast(({ takenAt }) => takenAt <= until);
  }

  return {
    add: (language, samples, interval) => addSamples(db, language, samples, interval),

    totals: (language, categoryIds) =>
      byIdInSteps(categoryIds, CATEGORIES_IN_A_STEP, async (ids) => {
        const rows = await days(language)
          .select(({ fn }) => [
            'category_id',
            fn.sum<number>('snapshots').as('snapshots'),
            fn.sum<number>('live_snapshots').as('liveSnapshots'),
            fn.max('peak_viewers').as('peakViewers'),
            fn.sum<number>('viewers').as('viewers'),
            fn.sum<number>('streams').as('streams'),
          ])
          .where('category_id', 'in', ids)
          .groupBy('category_id')
          .execute();
        return rows.map(
          ({ category_id, snapshots, liveSnapshots, peakViewers, viewers, streams }) => [
            category_id,
            { snapshots, liveSnapshots, peakViewers, viewers, streams },
          ],
        );
      }),

    hourlyScores: (language, categoryIds, firstHour, endHour) =>
      byIdInSteps(categoryIds, CATEGORIES_IN_A_STEP, async (ids) => {
        const rows = await days(language)
          .select(['category_id', 'day', 'hours'])
          .where('category_id', 'in', ids)
          .where('day', '>=', Math.floor(firstHour / HOURS_A_DAY))
          .where('day', '<=', Math.floor(endHour / HOURS_A_DAY))
          .execute();
        return [...groupBy(rows, (row) => row.category_id)].map(([id, ofCategory]) => [
          id,
          hourlyScoresOf(ofCategory, firstHour, endHour),
        ]);
      }),

    async samples(language, categoryId, after, until) {
      const rows = await days(language)
        .select(['day', 'samples'])
        .where('category_id', '=', categoryId)
        .where('day', '>=', dayOf(after))
        .where('day', '<=', dayOf(until))
        .orderBy('day')
        .execute();
      return rows.flatMap(samplesOf).filter(({ takenAt }) => takenAt > after && takenAt <= until);
    },

    async lastSamples(language, categoryIds, until) {
      const samples = new Map<string, Sample>();
      for (const id of categoryIds) {
        const sample = await lastSample(language, id, until);
        if (sample) samples.set(id, sample);
      }
      return samples;
    },

    async categoryIds(language) {
      return (await days(language).select('category_id').distinct().execute()).map(
        (row) => row.category_id,
      );
    },

    async *everything() {
      const all = db.selectFrom('history_days');
      for (const { day } of await all.select('day').distinct().orderBy('day').execute()) {
        const rows = await all
          .selectAll()
          .where('day', '=', day)
          .orderBy('language')
          .orderBy('category_id')
          .execute();
        yield rows
          .flatMap((row) =>
            samplesOf(row).map((sample) => ({
              language: row.language,
              categoryId: row.category_id,
              ...sample,
            })),
          )
          .sort((a, b) => a.takenAt - b.takenAt);
      }
    },
  };
}
