import type { Kysely } from 'kysely';
import { DAY } from '../core/clock.ts';
import { groupBy, sum } from '../core/lists.ts';
import type { CategorySample, HistoryStore, Sample } from '../core/store.ts';
import { inSteps } from './in-steps.ts';
import { decodeSamples, encodeSamples } from './sample-codec.ts';
import type { Tables } from './schema.ts';
import { upsert } from './upsert.ts';

const CATEGORIES_AT_ONCE = 50;

export const dayOf = (time: number): number => Math.floor(time / DAY);

function dayRow(
  key: Pick<Tables['history_days'], 'language' | 'category_id' | 'day'>,
  samples: readonly Sample[],
): Tables['history_days'] {
  const live = samples.filter(({ streams }) => streams > 0);
  const inOrder = samples.toSorted((a, b) => a.takenAt - b.takenAt);
  return {
    ...key,
    snapshots: samples.length,
    live_snapshots: live.length,
    peak_viewers: live.reduce((peak, { viewers }) => Math.max(peak, viewers), 0),
    viewers: sum(live.map(({ viewers }) => viewers)),
    streams: sum(live.map(({ streams }) => streams)),
    samples: encodeSamples(inOrder, key.day * DAY),
  };
}

/** The stored samples, and those new ones whose interval has none yet. */
function merge(stored: readonly Sample[], added: readonly Sample[], interval: number): Sample[] {
  const slotOf = ({ takenAt }: Sample): number => Math.floor(takenAt / interval);
  const taken = new Set(stored.map(slotOf));
  const free = [...groupBy(added, slotOf)].filter(([slot]) => !taken.has(slot));
  return [...stored, ...free.map(([, [first]]) => first)];
}

async function addToDay(
  db: Kysely<Tables>,
  { language, day, interval }: { language: string; day: number; interval: number },
  categories: readonly (readonly [string, CategorySample[]])[],
): Promise<number> {
  const stored = await db
    .selectFrom('history_days')
    .select(['category_id', 'samples'])
    .where('language', '=', language)
    .where('day', '=', day)
    .where(
      'category_id',
      'in',
      categories.map(([id]) => id),
    )
    .execute();
  const bytes = new Map(stored.map((row) => [row.category_id, row.samples]));

  let kept = 0;
  const rows = categories.flatMap(([id, added]) => {
    const before = decodeSamples(bytes.get(id) ?? new Uint8Array(), day * DAY);
    const after = merge(before, added, interval);
    kept += after.length - before.length;
    return after.length > before.length ? [dayRow({ language, category_id: id, day }, after)] : [];
  });
  await upsert(db, 'history_days', rows);
  return kept;
}

export const historyStore = (db: Kysely<Tables>): HistoryStore => ({
  async add(language, samples, interval) {
    let kept = 0;
    for (const [day, ofDay] of groupBy(samples, ({ takenAt }) => dayOf(takenAt))) {
      const categories = [...groupBy(ofDay, ({ categoryId }) => categoryId)];
      const counts = await inSteps(categories, CATEGORIES_AT_ONCE, async (some) => [
        await db.transaction().execute((tx) => addToDay(tx, { language, day, interval }, some)),
      ]);
      kept += sum(counts);
    }
    return kept;
  },

  async totals(language, categoryIds) {
    const rows = await inSteps(categoryIds, CATEGORIES_AT_ONCE, (ids) =>
      db
        .selectFrom('history_days')
        .select(({ fn }) => [
          'category_id',
          fn.sum<number>('snapshots').as('snapshots'),
          fn.sum<number>('live_snapshots').as('liveSnapshots'),
          fn.max('peak_viewers').as('peakViewers'),
          fn.sum<number>('viewers').as('viewers'),
          fn.sum<number>('streams').as('streams'),
        ])
        .where('language', '=', language)
        .where('category_id', 'in', ids)
        .groupBy('category_id')
        .execute(),
    );
    return new Map(rows.map(({ category_id, ...totals }) => [category_id, totals]));
  },
});

/** Deletes every sample from before the time, also within the day that the time falls in. */
export async function pruneHistory(db: Kysely<Tables>, before: number): Promise<void> {
  const lastDay = dayOf(before);
  const old = await db
    .selectFrom('history_days')
    .select(['language', 'day'])
    .distinct()
    .where('day', '<=', lastDay)
    .execute();
  for (const { language, day } of old) {
    const ofDay = db
      .selectFrom('history_days')
      .where('language', '=', language)
      .where('day', '=', day);
    const ids = (await ofDay.select('category_id').execute()).map((row) => row.category_id);
    await inSteps(ids, CATEGORIES_AT_ONCE, (some) =>
      db.transaction().execute(async (tx) => {
        const removed = await tx
          .deleteFrom('history_days')
          .where('language', '=', language)
          .where('day', '=', day)
          .where('category_id', 'in', some)
          .returning(['category_id', 'samples'])
          .execute();
        const rest = removed.flatMap(({ category_id, samples }) => {
          const young = decodeSamples(samples, day * DAY).filter((s) => s.takenAt >= before);
          return young.length > 0 ? [dayRow({ language, category_id, day }, young)] : [];
        });
        return rest.length > 0 ? tx.insertInto('history_days').values(rest).execute() : [];
      }),
    );
  }
}
