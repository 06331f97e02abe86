import type { FastifyInstance } from 'fastify';
import type { Gate } from './gate.ts';
import { checkListLength, cursorFor, pageSizeOf, placeOf, queryOf } from './requests.ts';
import type { Paging, SimStream, World } from './world.ts';

function matching(world: World, query: URLSearchParams): SimStream[] {
  const filter = (name: string): ((value: string) => boolean) => {
    checkListLength(name, query.getAll(name));
    const wanted = new Set(query.getAll(name));
    return (value) => wanted.size === 0 || wanted.has(value);
  };
  const [inCategory, inLanguage, byUser] = [
    filter('game_id'),
    filter('language'),
    filter('user_id'),
  ];
  const streams = world.streams
    .filter((s) => inCategory(s.categoryId) && inLanguage(s.language) && byUser(s.userId))
    .sort((a, b) => b.viewers - a.viewers);
  return query.getAll('game_id').length > 1
    ? streams.slice(0, world.paging.manyIdsEndAfter)
    : streams;
}

function pageLength({ shortEvery }: Paging, pageNumber: number, asked: number): number {
  if (shortEvery === 0 || pageNumber % shortEvery !== 0) return asked;
  return pageNumber % (3 * shortEvery) === 0 ? 0 : Math.ceil(asked / 3);
}

export function streamRoutes(app: FastifyInstance, world: World, gate: Gate): void {
  app.get('/mock/streams', (request, reply) => {
    gate(request, reply);
    const streams = matching(world, queryOf(request));
    const [offset = 0, pageNumber = 1] = placeOf(request);
    const length = pageLength(world.paging, pageNumber, pageSizeOf(request));
    const start = offset - Math.min(world.paging.repeats, offset, Math.floor(length / 2));
    const end = start + length;
    return {
      data: streams.slice(start, end).map(({ userId, categoryId, viewers, language }) => ({
        id: `9${userId}`,
        user_id: userId,
        user_login: `channel${userId}`,
        user_name: `Channel${userId}`,
        game_id: categoryId,
        game_name: world.catalogue.byId(categoryId)?.name ?? '',
        type: 'live',
        title: 'A simulated stream',
        viewer_count: viewers,
        started_at: new Date(0).toISOString(),
        language,
        thumbnail_url: '',
        tags: [],
        is_mature: false,
      })),
      pagination:
        end < streams.length && pageNumber < world.paging.loseCursorAfter
          ? { cursor: cursorFor([end, pageNumber + 1]) }
          : {},
    };
  });
}
