// Text for other bots and triggers for a Stream Deck, by GET, each guarded by its own token.
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { AuditAction } from '../core/access/audit.ts';
import { HOOKS, type Hook } from '../core/access/links.ts';
import { Problem } from '../core/base/problem.ts';
import { textBody } from '../core/views/responses.ts';
import type { ChannelControls } from './controls.ts';
import { Refusal } from './errors.ts';
import { startRescan } from './start-rescan.ts';

interface Action {
  summary: string;
  audited?: AuditAction;
  run(channel: ChannelControls): string | Promise<string>;
}

const ACTIONS: Record<Hook, Action> = {
  bestgame: { summary: 'The top pick as one line', run: (channel) => channel.text('bestgame') },
  opportunities: {
    summary: 'Opportunities as one line',
    run: (channel) => channel.text('opportunities'),
  },
  rescan: {
    summary: 'Start a rescan',
    audited: 'rescan',
    run: ({ collector }) => startRescan(collector),
  },
  'vote-open': {
    summary: 'Open a vote',
    audited: 'vote',
    run: ({ voting }) => voting.open().then(() => 'The vote is open.'),
  },
  'vote-end': {
    summary: 'End the vote',
    audited: 'vote',
    run: ({ voting }) => voting.end('count').then(() => 'The vote is over.'),
  },
  'vote-cancel': {
    summary: 'Cancel the vote',
    audited: 'vote',
    run: ({ voting }) => voting.end('cancel').then(() => 'The vote is cancelled.'),
  },
  'pulse-reset': {
    summary: 'Reset the pulse',
    audited: 'pulse-reset',
    run: ({ pulse }) => pulse.reset().then(() => 'The pulse is reset.'),
  },
  switch: {
    summary: "Switch to the vote's winner, or the top pick",
    audited: 'switch',
    run: async ({ switching }) => `The category is now ${(await switching.switchTo({})).name}.`,
  },
};

export function hookRoutes(
  app: FastifyInstance,
  channelFor: (hook: Hook, token: string) => Promise<ChannelControls | null>,
): void {
  for (const hook of HOOKS) {
    const action = ACTIONS[hook];
    const schema = {
      summary: action.summary,
      querystring: z.object({ token: z.string().default('') }),
      response: {
        200: textBody('text/plain', 'One line.'),
        409: textBody('text/plain', 'Why it cannot be done now.'),
      },
    };
    // A link preview's HEAD request must not press the button.
    app
      .withTypeProvider<ZodTypeProvider>()
      .get(`/hooks/${hook}`, { schema, exposeHeadRoute: false }, async (request, reply) => {
        const channel = await channelFor(hook, request.query.token);
        if (!channel) {
          throw new Refusal(
            403,
            'This URL is wrong, or was replaced.',
            'Copy it again from the dashboard.',
          );
        }
        reply.type('text/plain; charset=utf-8').header('cache-control', 'no-store');
        try {
          const answer = await action.run(channel);
          if (action.audited) {
            channel.audit({
              action: action.audited,
              detail: hook,
              from: 'trigger',
              requestId: request.id,
            });
          }
          return answer;
        } catch (error) {
          if (!(error instanceof Problem)) throw error;
          return reply.code(409).send(`${error.summary} ${error.remedy}`);
        }
      });
  }
}
