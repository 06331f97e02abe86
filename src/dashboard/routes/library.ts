import { z } from 'zod';
import { count } from '../../core/base/english.ts';
import { inSlices } from '../../core/base/in-slices.ts';
import { Problem } from '../../core/base/problem.ts';
import { chooseCategory, decide, mark, SKIP_FOR, withTwins } from '../../core/library/curation.ts';
import { namesOf, type GameNames } from '../../core/library/decisions.ts';
import { loadLibrary } from '../../core/library/entries.ts';
import type { OwnLibrary } from '../../core/library/library-store.ts';
import { gameKey, mergeGames, type OwnedGame } from '../../core/library/owned-game.ts';
import { SOURCE_REPORTS } from '../../core/library/sources.ts';
import { isManual } from '../../core/matching/match.ts';
import { addedFileSchema } from '../../core/views/added-file-view.ts';
import { categorySchema, categoryView } from '../../core/views/category-view.ts';
import { libraryGame, librarySchema } from '../../core/views/library-view.ts';
import { DONE } from '../../core/views/responses.ts';
import type { Routes } from '../context.ts';

const LARGEST_UPLOAD = 20 * 1024 * 1024;

const keys = z.array(z.string()).min(1).describe('Games, by their `key`');
const upload = z.object({ name: z.string().min(1).max(100) });

function withKeys(games: readonly OwnedGame[], keys: readonly string[]): OwnedGame[] {
  const wanted = new Set(keys);
  const found = games.filter((game) => wanted.has(gameKey(game)));
  if (found.length < wanted.size) {
    throw new Problem('A game is no longer in the library.', 'Reload the page.');
  }
  return found;
}

const gamesWithKeys = async (own: OwnLibrary, keys: readonly string[]): Promise<OwnedGame[]> =>
  keys.length > 0 ? withKeys(await mergeGames(await own.sources()), keys) : [];

/**
 * A game's match has its title, which spares reading a large library for one game. Only a match that
 * the streamer chose is kept when the title changes.
 */
async function namesWithKeys(own: OwnLibrary, keys: readonly string[]): Promise<GameNames[]> {
  const matches = await own.matches(keys);
  const titled = new Map([...matches].filter(([, match]) => !isManual(match)));
  const others = await gamesWithKeys(
    own,
    keys.filter((key) => !titled.has(key)),
  );
  return [
    ...[...titled].map(([key, match]) => namesOf(key, match.title, match)),
    ...others.map((game) => namesOf(gameKey(game), game.name, matches.get(gameKey(game)))),
  ];
}

type Marks = Partial<Record<'hidden' | 'skipped' | 'starred' | 'reviewed', boolean>>;

/** The advice follows these without being worked out anew. */
function quickChange({ hidden, skipped, starred, reviewed }: Marks) {
  if (reviewed || skipped === false) return undefined;
  const withholds = hidden ?? skipped;
  if (starred === undefined) return withholds ? { hidden: hidden === true } : undefined;
  return withholds === undefined ? { starred } : undefined;
}

export const libraryRoutes: Routes = (api, { channelOf, audit }) => {
  api.get(
    '/api/library',
    {
      schema: {
        summary: 'Each source, and each game with its match',
        response: { 200: librarySchema },
      },
    },
    async (request) => {
      const { store, id, clock } = channelOf(request);
      return {
        sources: (await store.channel(id).record(SOURCE_REPORTS)) ?? [],
        games: await inSlices(await loadLibrary(store, id), (one) => libraryGame(one, clock.now())),
      };
    },
  );

  api.patch(
    '/api/library/games',
    {
      // The set-up names every game of the library at once.
      bodyLimit: LARGEST_UPLOAD,
      schema: {
        summary: "Hide, show, skip, star or review games, and other stores' copies of them",
        body: z.strictObject({
          keys,
          hidden: z.boolean().optional(),
          skipped: z.boolean().optional(),
          starred: z.boolean().optional(),
          reviewed: z.literal(true).optional(),
        }),
        response: DONE,
      },
    },
    async (request, reply) => {
      const channel = channelOf(request);
      const { store, id, clock } = channel;
      const { keys, hidden, skipped, starred, reviewed } = request.body;
      if (reviewed) {
        const library = await loadLibrary(store, id);
        const games = withKeys(
          library.map(({ game }) => game),
          keys,
        );
        await mark(store, id, withTwins(library, games), { reviewed });
      }
      const onlyReviews = reviewed && (hidden ?? skipped ?? starred) === undefined;
      const games = onlyReviews ? [] : await namesWithKeys(store.channel(id), keys);
      const skip = skipped !== undefined && { skippedUntil: skipped ? clock.now() + SKIP_FOR : 0 };
      await decide(store, id, games, { hidden, starred, ...skip });
      const only = quickChange(request.body);
      await channel.libraryChanged(only && { games, ...only });
      audit(request, 'library', `marked ${count(new Set(keys).size, 'game')}`);
      return reply.code(204).send();
    },
  );

  api.put(
    '/api/library/match',
    {
      schema: {
        summary: 'Choose the category of games; null takes the choice back',
        body: z.strictObject({ keys, categoryId: z.string().regex(/^\d+$/).nullable() }),
        response: DONE,
      },
    },
    async (request, reply) => {
      const channel = channelOf(request);
      const { keys, categoryId } = request.body;
      const games = await gamesWithKeys(channel.store.channel(channel.id), keys);
      const entries = await loadLibrary(channel.store, channel.id, games);
      const [category = null] =
        categoryId === null ? [] : await channel.categories.byIds([categoryId]);
      if (categoryId !== null && !category) {
        throw new Problem('Twitch has no such category.', 'Search for it by name.');
      }
      await chooseCategory(channel.store, channel.id, entries, category);
      await channel.libraryChanged();
      void channel.collector.scanAfresh();
      audit(request, 'library', 'chose a category');
      return reply.code(204).send();
    },
  );

  api.get(
    '/api/categories',
    {
      schema: {
        summary: "Search Twitch's categories",
        querystring: z.object({ query: z.string().trim().min(1).max(200) }),
        response: { 200: z.array(categorySchema) },
      },
    },
    async (request) => {
      const { categories } = channelOf(request);
      // A short name can be crowded out of the search by longer ones.
      const hits = (
        await Promise.all([
          categories.byNames([request.query.query]),
          categories.search(request.query.query),
        ])
      ).flat();
      return [...new Map(hits.map((hit) => [hit.id, categoryView(hit)])).values()];
    },
  );

  api.put(
    '/api/library/uploads/:name',
    {
      bodyLimit: LARGEST_UPLOAD,
      schema: {
        summary: 'Add the games of a file, sent as application/octet-stream',
        params: upload,
        response: { 200: addedFileSchema },
      },
    },
    async (request) => {
      if (!Buffer.isBuffer(request.body)) {
        throw new Problem('No file was sent.', 'Send it as application/octet-stream.');
      }
      const result = await channelOf(request).uploads.add(request.params.name, request.body);
      audit(request, 'library', 'added a file');
      return result;
    },
  );

  api.delete(
    '/api/library/uploads/:name',
    { schema: { summary: 'Remove the games of an added file', params: upload, response: DONE } },
    async (request, reply) => {
      await channelOf(request).uploads.remove(request.params.name);
      audit(request, 'library', 'removed a file');
      return reply.code(204).send();
    },
  );
};
