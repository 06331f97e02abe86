import { z } from 'zod';
import type { Routes } from '../context.ts';
import { optionalBody } from '../schemas.ts';

const body = optionalBody({ role: z.enum(['streamer', 'bot']) });

export const signInRoutes: Routes = (api, { channelOf, audit }) => {
  api.post(
    '/api/app/check',
    { schema: { summary: 'Ask Twitch whether it accepts the client id and secret' } },
    async (request, reply) => {
      await channelOf(request).signIn.checkApp();
      return reply.code(204).send();
    },
  );

  api.post(
    '/api/sign-in/device',
    { schema: { summary: 'Start a sign-in by code; the status has the code', body } },
    async (request) => {
      const channel = channelOf(request);
      await channel.signIn.startDevice(request.body?.role ?? 'streamer');
      return (await channel.status()).signIn.attempt;
    },
  );

  api.post(
    '/api/sign-in/redirect',
    { schema: { summary: 'Start a sign-in by redirect; needs the client secret', body } },
    async (request) => ({
      url: await channelOf(request).signIn.startRedirect(request.body?.role ?? 'streamer'),
    }),
  );

  api.post(
    '/api/sign-in/cancel',
    { schema: { summary: 'Give up the sign-in that is waiting' } },
    (request, reply) => {
      channelOf(request).signIn.cancel();
      return reply.code(204).send();
    },
  );

  api.post(
    '/api/sign-out',
    { schema: { summary: 'Revoke and forget a sign-in', body } },
    async (request, reply) => {
      const role = request.body?.role ?? 'streamer';
      audit(request, 'sign-out', role);
      await channelOf(request).signIn.signOut(role);
      return reply.code(204).send();
    },
  );
};
