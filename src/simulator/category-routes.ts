import type { FastifyInstance, FastifyRequest } from 'fastify';
import { boxArt } from './box-art.ts';
import type { SimCategory } from './catalogue.ts';
import type { Gate } from './gate.ts';
import {
  checkListLength,
  cursorFor,
  pageSizeOf,
  placeOf,
  queryOf,
  Refusal,
  requiredParam,
} from './requests.ts';
import type { World } from './world.ts';

export function categoryRoutes(app: FastifyInstance, world: World, gate: Gate): void {
  const wireForm = ({ id, name }: SimCategory, size: string) => ({
    id,
    name,
    box_art_url: `${app.listeningOrigin}/art/${id}-${size}.svg`,
  });

  app.get('/mock/games', (request, reply) => {
    gate(request, reply);
    const query = queryOf(request);
    const { catalogue } = world;
    const asked = ['id', 'name', 'igdb_id'].flatMap((key) => query.getAll(key));
    if (asked.length === 0) throw new Refusal(400, 'Must provide an id, name or igdb_id');
    checkListLength('id, name and igdb_id', asked);
    const found = new Set([
      ...query.getAll('id').flatMap((id) => catalogue.byId(id) ?? []),
      ...query.getAll('name').flatMap((name) => catalogue.byName(name) ?? []),
      ...query.getAll('igdb_id').flatMap((id) => catalogue.byIgdbId(id) ?? []),
    ]);
    return {
      data: [...found].map((category) => ({
        ...wireForm(category, '{width}x{height}'),
        igdb_id: category.igdbId ?? '',
      })),
    };
  });

  function pageOf(request: FastifyRequest, categories: readonly SimCategory[], size: string) {
    const [start = 0] = placeOf(request);
    const end = start + pageSizeOf(request);
    return {
      data: categories.slice(start, end).map((category) => wireForm(category, size)),
      pagination: end < categories.length ? { cursor: cursorFor([end]) } : {},
    };
  }

  app.get('/mock/search/categories', (request, reply) => {
    gate(request, reply);
    return pageOf(request, world.catalogue.search(requiredParam(request, 'query')), '52x72');
  });

  app.get('/mock/games/top', (request, reply) => {
    gate(request, reply);
    const viewers = new Map<string, number>();
    for (const stream of world.streams) {
      viewers.set(stream.categoryId, (viewers.get(stream.categoryId) ?? 0) + stream.viewers);
    }
    const mostWatched = [...viewers].sort(([, a], [, b]) => b - a);
    return pageOf(
      request,
      mostWatched.flatMap(([id]) => world.catalogue.byId(id) ?? []),
      '{width}x{height}',
    );
  });

  app.get<{ Params: { file: string } }>('/art/:file', ({ params }, reply) => {
    const category = world.catalogue.byId(/^\d+/.exec(params.file)?.[0] ?? '');
    if (!category) throw new Refusal(404, 'Not Found');
    return reply.type('image/svg+xml').send(boxArt(category.name));
  });
}
