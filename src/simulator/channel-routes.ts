import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { userWithScope, type Gate } from './gate.ts';
import { checkListLength, pageSizeOf, queryOf, Refusal, requiredParam } from './requests.ts';
import type { World } from './world.ts';

const channelChange = z.object({
  game_id: z.string().optional(),
  title: z
    .string()
    .min(1)
    .refine((title) => Array.from(title).length <= 140)
    .optional(),
  tags: z
    .array(z.string().regex(/^[\p{L}\p{N}]{1,25}$/u))
    .max(10)
    .optional(),
});

export function channelRoutes(app: FastifyInstance, world: World, gate: Gate): void {
  app.get('/mock/channels', (request, reply) => {
    gate(request, reply);
    requiredParam(request, 'broadcaster_id');
    const ids = queryOf(request).getAll('broadcaster_id');
    checkListLength('broadcaster_id', ids);
    const users = [...new Set(ids)].flatMap((id) => world.userById(id) ?? []);
    return {
      data: users.map(({ id, login, language, channel }) => ({
        broadcaster_id: id,
        broadcaster_login: login,
        broadcaster_name: login,
        broadcaster_language: language,
        game_id: channel.categoryId ?? '',
        game_name: world.catalogue.byId(channel.categoryId ?? '')?.name ?? '',
        title: channel.title ?? '',
        delay: 0,
        tags: channel.tags ?? [],
        content_classification_labels: [],
        is_branded_content: false,
      })),
    };
  });

  // Without the scope, which bestgame never asks for, the list is empty and only the total is told.
  app.get('/mock/channels/followers', (request, reply) => {
    if (!gate(request, reply).user) throw new Refusal(401, 'Missing User OAUTH Token');
    const channel = world.userById(requiredParam(request, 'broadcaster_id'));
    if (!channel) throw new Refusal(400, 'The ID in broadcaster_id is not valid');
    if (queryOf(request).has('user_id')) {
      throw new Refusal(401, 'Missing scope: moderator:read:followers');
    }
    pageSizeOf(request);
    return { total: channel.followers, data: [], pagination: {} };
  });

  app.patch('/mock/channels', (request, reply) => {
    const user = userWithScope(gate(request, reply), 'channel:manage:broadcast');
    if (requiredParam(request, 'broadcaster_id') !== user.id) {
      throw new Refusal(401, 'The broadcaster must be the user of the token');
    }
    const { success, data } = channelChange.safeParse(request.body);
    if (!success) throw new Refusal(400, 'The title or a tag is not valid');
    const { game_id: categoryId, ...details } = data;
    if (categoryId !== undefined && !world.catalogue.byId(categoryId)) {
      throw new Refusal(400, 'The ID in game_id is not valid');
    }

    Object.assign(user.channel, details, categoryId !== undefined && { categoryId });
    for (const stream of world.streams) {
      if (stream.userId === user.id) stream.categoryId = categoryId ?? stream.categoryId;
    }
    return reply.code(204).send();
  });
}
