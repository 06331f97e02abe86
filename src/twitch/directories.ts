import { z } from 'zod';
import { PAGE_SIZE, type Category, type CategoryDirectory } from '../core/twitch/categories.ts';
import type { StreamDirectory, StreamPage } from '../core/twitch/streams.ts';
import type { Helix } from './helix.ts';

/** Get Games gives a template for the size, Search Categories a thumbnail. */
const ART_SIZE = /(\{width\}x\{height\}|52x72)(?=\.\w+$)/;

const NO_ART = '404_boxart';

const pagination = z
  .object({ cursor: z.string().nullish() })
  .nullish()
  .transform((page) => (page?.cursor?.length ? page.cursor : null));

const wireCategory = z.object({
  id: z.string(),
  name: z.string(),
  box_art_url: z.string().nullish(),
  igdb_id: z.string().default(''),
});

const categoryList = z.object({
  data: z
    .array(wireCategory)
    .nullable()
    .transform((data) => data ?? []),
  pagination,
});

const streamPage = z.object({
  data: z.array(
    z.object({
      user_id: z.string(),
      game_id: z.string(),
      viewer_count: z.number().int().nonnegative(),
      language: z.string().default(''),
      started_at: z.string().nullish(),
    }),
  ),
  pagination,
});

const categoryOf = ({ id, name, box_art_url: art }: z.infer<typeof wireCategory>): Category => ({
  id,
  name,
  boxArtUrl: art && !art.includes(NO_ART) ? art.replace(ART_SIZE, '285x380') : null,
});

const first = String(PAGE_SIZE);

/** Twitch refuses a URL of about 8 KB, and a letter outside ASCII takes up to twelve bytes in it. */
const LONGEST_QUERY = 7000;

/** Any byte but a letter's or a digit's may be written as three. */
const lengthInUrl = (value: string): number =>
  Buffer.byteLength(value) + 2 * Buffer.byteLength(value.replace(/[a-z\d]/gi, ''));

/** As many values to a request as fit. One that does not fit alone is no category's. */
function requestsFor(key: string, values: readonly string[]): string[][] {
  const requests: { values: string[]; length: number }[] = [];
  for (const value of values) {
    const length = `&${key}=`.length + lengthInUrl(value);
    const last = requests.at(-1);
    if (last && last.values.length < PAGE_SIZE && last.length + length <= LONGEST_QUERY) {
      last.values.push(value);
      last.length += length;
    } else if (length <= LONGEST_QUERY) {
      requests.push({ values: [value], length });
    }
  }
  return requests.map((request) => request.values);
}

export function categoryDirectory(helix: () => Promise<Helix>) {
  const list = async (url: string, query: Parameters<Helix['read']>[1]) =>
    (await helix()).read(url, query, categoryList);

  async function games(key: 'name' | 'id' | 'igdb_id', values: readonly string[]) {
    const found = [];
    for (const some of requestsFor(key, values)) {
      found.push(...(await list('games', { [key]: some })).data);
    }
    return found;
  }

  return {
    byNames: async (names) => (await games('name', names)).map(categoryOf),
    byIds: async (ids) => (await games('id', ids)).map(categoryOf),
    search: async (query) =>
      (await list('search/categories', { query, first })).data.map(categoryOf),
    async live(cursor) {
      const page = await list('games/top', { first, after: cursor ?? undefined });
      return { categories: page.data.map(categoryOf), cursor: page.pagination };
    },
    async byIgdbIds(ids: readonly string[]) {
      const found = await games('igdb_id', ids);
      return new Map(found.map((category) => [category.igdb_id, categoryOf(category)]));
    },
  } satisfies CategoryDirectory & { byIgdbIds: unknown };
}

export function streamDirectory(helix: () => Promise<Helix>): StreamDirectory {
  async function list(query: Parameters<Helix['read']>[1]): Promise<StreamPage> {
    const { data, pagination } = await (await helix()).read('streams', query, streamPage);
    const streams = data.map((stream) => ({
      userId: stream.user_id,
      categoryId: stream.game_id,
      viewers: stream.viewer_count,
      language: stream.language,
      startedAt: Date.parse(stream.started_at ?? '') || null,
    }));
    return { streams, cursor: pagination };
  }
  return {
    page: (categoryIds, cursor, most = PAGE_SIZE) =>
      list({ game_id: [...categoryIds], first: String(most), after: cursor ?? undefined }),
    ofUsers: async (ids) =>
      (await list({ user_id: [...ids], first })).streams.filter(({ userId }) =>
        ids.includes(userId),
      ),
  };
}
