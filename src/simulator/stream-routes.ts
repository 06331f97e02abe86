import type { FastifyInstance } from 'fastify';
import type { Gate } from './gate.ts';
import { pageOf } from './paging.ts';
import { checkListLength, cursorFor, pageSizeOf, placeOf, queryOf } from './requests.ts';
import type { SimStream, World } from './world.ts';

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
  return world.streams
    .filter((s) => inCategory(s.categoryId) && inLanguage(s.language) && byUser(s.userId))
    .sort((a, b) => b.viewers - a.viewers);
}

export function streamRoutes(app: FastifyInstance, world: World, gate: Gate): void {
  app.get('/mock/streams', (request, reply) => {
    gate(request, reply);
    const query = queryOf(request);
    const { items, next } = pageOf(matching(world, query), world.paging, {
      categoryIds: query.getAll('game_id'),
      asked: pageSizeOf(request),
      place: placeOf(request),
    });
    return {
      data: items.map(({ userId, categoryId, viewers, language, startedAt = 0 }) => ({
        id: `9${userId}${Math.floor(startedAt / 1000)}`,
        user_id: userId,
        user_login: `channel${userId}`,
        user_name: `Channel${userId}`,
        game_id: categoryId,
        game_name: world.catalogue.byId(categoryId)?.name ?? '',
        type: 'live',
        title: 'A simulated stream',
        viewer_count: viewers,
        started_at: new Date(startedAt).toISOString().replace(/\.\d+/, ''),
        language,
        thumbnail_url: '',
        tags: [],
        is_mature: false,
      })),
      pagination: next ? { cursor: cursorFor(next) } : {},
    };
  });
}
