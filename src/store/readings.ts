import type { Kysely } from 'kysely';
import type { ReadingStore } from '../core/history/readings.ts';
import { byIdInSteps, IDS_AT_ONCE } from './in-steps.ts';
import type { Tables } from './schema.ts';
import { inLockOrder, upsert } from './upsert.ts';

export const readingStore = (db: Kysely<Tables>): ReadingStore => ({
  save: (language, readings) =>
    upsert(
      db,
      'readings',
      inLockOrder(readings, ({ categoryId }) => categoryId).map(
        ({ categoryId, takenAt, viewerCounts }) => ({
          language,
          category_id: categoryId,
          taken_at: takenAt,
          viewer_counts: JSON.stringify(viewerCounts),
        }),
      ),
    ),

  get: (language, categoryIds) =>
    byIdInSteps(categoryIds, IDS_AT_ONCE, async (some) => {
      const rows = await db
        .selectFrom('readings')
        .select(['category_id', 'taken_at', 'viewer_counts'])
        .where('language', '=', language)
        .where('category_id', 'in', some)
        .execute();
      return rows.map(({ category_id: categoryId, taken_at: takenAt, viewer_counts }) => [
        categoryId,
        { categoryId, takenAt, viewerCounts: JSON.parse(viewer_counts) as number[] },
      ]);
    }),
});
