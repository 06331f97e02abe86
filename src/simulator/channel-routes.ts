import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { userWithScope, type Gate } from './gate.ts';
import { Refusal, requiredParam } from './requests.ts';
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
