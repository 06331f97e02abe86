// Tells a load balancer whether this instance can take requests.
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { SECOND } from '../core/base/clock.ts';
import { singleFlight } from '../core/base/concurrency.ts';
import type { ConduitChat } from './chat/conduit-chat.ts';
import type { Instance } from './instance.ts';

/** A server that is silent for so long is as good as away. */
const ANSWER_WITHIN = 2 * SECOND;

const readinessSchema = z.object({
  ready: z.boolean(),
  postgres: z.boolean(),
  redis: z.boolean(),
  chat: z.string().describe('`ok`, or what is wrong.'),
});

export function serveReadiness(
  app: FastifyInstance,
  { store, redis, clock }: Instance,
  chat: ConduitChat,
  isDraining: () => boolean,
): void {
  const probe = (ping: () => Promise<unknown>): (() => Promise<boolean>) =>
    singleFlight(
      () =>
        new Promise((resolve) => {
          const cancel = clock.after(ANSWER_WITHIN, () => resolve(false));
          void ping()
            .then(
              () => resolve(true),
              () => resolve(false),
            )
            .finally(cancel);
        }),
    );
  const postgresWorks = probe(() => store.ping());
  const redisWorks = probe(() => redis.ping());

  const schema = { summary: 'Readiness', response: { 200: readinessSchema, 503: readinessSchema } };
  app.withTypeProvider<ZodTypeProvider>().get('/readyz', { schema }, async (_, reply) => {
    const [postgres, cache] = await Promise.all([
      postgresWorks(),
      redis.status === 'ready' && redisWorks(),
    ]);
    // Chat does not count: streamers can sign in, and Twitch must reach the webhook, before it works.
    const ready = postgres && cache && !isDraining();
    return reply
      .code(ready ? 200 : 503)
      .send({ ready, postgres, redis: cache, chat: chat.trouble() ?? 'ok' });
  });
}
