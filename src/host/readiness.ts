// Tells a load balancer whether this instance can take requests.
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { ConduitChat } from './conduit-chat.ts';
import type { Instance } from './instance.ts';

const readinessSchema = z.object({
  ready: z.boolean(),
  postgres: z.boolean(),
  redis: z.boolean(),
  chat: z.string().describe('`ok`, or what is wrong.'),
});

export function serveReadiness(
  app: FastifyInstance,
  { store, redis }: Instance,
  chat: ConduitChat,
  isDraining: () => boolean,
): void {
  const schema = { summary: 'Readiness', response: { 200: readinessSchema, 503: readinessSchema } };
  app.withTypeProvider<ZodTypeProvider>().get('/readyz', { schema }, async (_, reply) => {
    const works = (check: Promise<unknown>): Promise<boolean> =>
      check.then(
        () => true,
        () => false,
      );
    const [postgres, cache] = await Promise.all([
      works(store.ping()),
      redis.status === 'ready' && works(redis.ping()),
    ]);
    // Chat does not count: streamers can sign in, and Twitch must reach the webhook, before it works.
    const ready = postgres && cache && !isDraining();
    return reply
      .code(ready ? 200 : 503)
      .send({ ready, postgres, redis: cache, chat: chat.problem() ?? 'ok' });
  });
}
