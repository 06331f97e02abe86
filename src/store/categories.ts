import type { Kysely } from 'kysely';
import type { CategoryStore } from '../core/twitch/categories.ts';
import { byIdInSteps, IDS_AT_ONCE } from './in-steps.ts';
import type { Tables } from './schema.ts';
import { inLockOrder, upsert } from './upsert.ts';

export const categoryStore = (db: Kysely<Tables>): CategoryStore => ({
  async save(categories) {
    const rows = categories.map(({ id, name, boxArtUrl }) => ({
      id,
      name,
      box_art_url: boxArtUrl,
    }));
    const distinct = new Map(rows.map((row) => [row.id, row])).values();
    await upsert(
      db,
      'categories',
      inLockOrder(distinct, ({ id }) => id),
    );
  },

  get: (ids) =>
    byIdInSteps(ids, IDS_AT_ONCE, async (some) => {
      const rows = await db
        .selectFrom('categories')
        .select(['id', 'name', 'box_art_url as boxArtUrl'])
        .where('id', 'in', some)
        .execute();
      return rows.map((category) => [category.id, category]);
    }),
});
