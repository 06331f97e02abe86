import type { FastifyInstance } from 'fastify';
import type { Clock } from '../../core/base/clock.ts';
import { noBody, textBody } from '../../core/views/responses.ts';
import { readWebhook } from '../../twitch/conduit/webhook.ts';
import { WEBHOOK_PATH } from './own-conduit.ts';

/** False for a message that some instance has had already. */
export type Receive = (id: string, type: string, payload: unknown) => Promise<boolean>;

const schema = {
  summary: "Twitch's EventSub deliveries",
  response: {
    200: textBody('text/plain', "The answer to Twitch's challenge."),
    204: noBody('Taken.'),
    208: noBody('Taken before.'),
    403: noBody('Not signed by Twitch, or too old.'),
  },
};

export async function serveWebhook(
  app: FastifyInstance,
  { secret, clock, receive }: { secret: string; clock: Clock; receive: Receive },
): Promise<void> {
  await app.register((scope, _, done) => {
    // The signature is over the very bytes that were sent.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) =>
      parsed(null, body),
    );
    scope.post(
      WEBHOOK_PATH,
      { schema, config: { rateLimit: false } },
      async ({ headers, body }, reply) => {
        const bytes = Buffer.isBuffer(body) ? body : Buffer.alloc(0);
        const delivery = readWebhook(headers, bytes, secret, clock.now());
        if (delivery.kind === 'refused') return reply.code(403).send();
        if (delivery.kind === 'challenge') return reply.type('text/plain').send(delivery.challenge);
        // A repeat is not acted on, but is acknowledged, or Twitch would go on sending it.
        return reply
          .code((await receive(delivery.id, delivery.type, delivery.payload)) ? 204 : 208)
          .send();
      },
    );
    done();
  });
}
