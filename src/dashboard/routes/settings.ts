import { z } from 'zod';
import type { Routes } from '../context.ts';

const seconds = z.number().int().min(0).max(3600);

const commandChange = z
  .strictObject({
    enabled: z.boolean(),
    name: z.string().max(50),
    aliases: z.array(z.string().max(50)).max(10),
    role: z.enum(['viewer', 'vip', 'moderator', 'broadcaster']),
    cooldown: seconds,
    viewerCooldown: seconds,
    template: z.string().nullable(),
  })
  .partial();

export const settingsRoutes: Routes = (api, { channelOf, audit }) => {
  api.get(
    '/api/settings',
    { schema: { summary: 'The settings that the dashboard can change; never a secret' } },
    (request) => channelOf(request).settings.list(),
  );

  api.patch(
    '/api/settings',
    {
      schema: {
        summary: 'Change settings, by their names in .env; null restores the default',
        body: z.record(z.string(), z.string().max(4000).nullable()),
      },
    },
    async (request) => {
      const { settings } = channelOf(request);
      await settings.update(request.body);
      audit(request, 'settings', Object.keys(request.body).join(', '));
      return settings.list();
    },
  );

  api.get(
    '/api/commands',
    { schema: { summary: 'The chat commands and how they are set up' } },
    (request) => channelOf(request).commands.list(),
  );

  api.patch(
    '/api/commands/:id',
    {
      schema: {
        summary: 'Change a chat command',
        params: z.object({ id: z.string() }),
        body: commandChange,
      },
    },
    async (request) => {
      const { commands } = channelOf(request);
      await commands.update(request.params.id, request.body);
      audit(request, 'commands', request.params.id);
      return commands.list();
    },
  );
};
