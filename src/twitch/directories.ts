import { z } from 'zod';
import {
  PAGE_SIZE,
  type Category,
  type CategoryDirectory,
  type StreamDirectory,
} from '../core/twitch.ts';
import type { Helix } from './helix.ts';

/** Get Games gives a template for the size, Search Categories a thumbnail. */
const ART_SIZE = /(\{width\}x\{height\}|52x72)(?=\.\w+$)/;

const categoryList = z.object({
  data: z
    .array(z.object({ id: z.string(), name: z.string(), box_art_url: z.string().nullish() }))
    .nullable(),
});

const streamPage = z.object({
  data: z.array(
    z.object({
      user_id: z.string(),
      game_id: z.string(),
      viewer_count: z.number().int().nonnegative(),
      language: z.string().default(''),
    }),
  ),
  pagination: z.object({ cursor: z.string().nullish() }).nullish(),
});

const categoriesOf = ({ data }: z.infer<typeof categoryList>): Category[] =>
  (data ?? []).map(({ id, name, box_art_url: art }) => ({
    id,
    name,
    boxArtUrl: art ? art.replace(ART_SIZE, '285x380') : null,
  }));

const first = String(PAGE_SIZE);

export const categoryDirectory = (helix: () => Promise<Helix>): CategoryDirectory => ({
  byNames: async (names) =>
    categoriesOf(await (await helix()).read('games', { name: [...names] }, categoryList)),
  search: async (query) =>
    categoriesOf(await (await helix()).read('search/categories', { query, first }, categoryList)),
});

export const streamDirectory = (helix: () => Promise<Helix>): StreamDirectory => ({
  async page(categoryIds, cursor) {
    const query = { game_id: [...categoryIds], first, after: cursor ?? undefined };
    const { data, pagination } = await (await helix()).read('streams', query, streamPage);
    return {
      streams: data.map((stream) => ({
        userId: stream.user_id,
        categoryId: stream.game_id,
        viewers: stream.viewer_count,
        language: stream.language,
      })),
      cursor: pagination?.cursor?.length ? pagination.cursor : null,
    };
  },
});
