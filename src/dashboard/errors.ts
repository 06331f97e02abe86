import type { FastifyError, FastifyInstance } from 'fastify';
import type { Log } from '../core/base/log.ts';
import { asProblem, Problem } from '../core/base/problem.ts';
import type { Fit } from '../core/base/wording.ts';
import { OverBudget } from '../core/pacing/over-budget.ts';
import { TwitchUnavailable } from '../core/twitch/failures.ts';
import type { ErrorView } from '../core/views/error-view.ts';

/** A problem with an HTTP status of its own. */
export class Refusal extends Problem {
  readonly status: number;

  constructor(status: number, summary: string, remedy: string) {
    super(summary, remedy);
    this.status = status;
  }
}

function statusOf(error: FastifyError | Problem): number {
  if (error instanceof Refusal) return error.status;
  if (error instanceof OverBudget) return 429;
  if (error instanceof Problem) return error instanceof TwitchUnavailable ? 502 : 400;
  return error.statusCode ?? 500;
}

/** Every error is an `ErrorView`. Log lines name the route, never the URL, which may hold a token. */
export function answerErrors(app: FastifyInstance, log: Log, fit: Fit): void {
  app.setErrorHandler((error: FastifyError | Problem, { id: requestId, routeOptions }, reply) => {
    const status = statusOf(error);
    const answer: ErrorView = { message: error.message, remedy: null, requestId };
    const problem = asProblem(error);
    if (problem) {
      Object.assign(answer, { message: fit(problem.summary), remedy: fit(problem.remedy) });
    } else if (status >= 500) {
      log
        .forRequest(requestId)
        .error(`${routeOptions.url ?? 'A request'} failed: ${error.message}`);
      Object.assign(answer, {
        message: 'bestgame failed unexpectedly.',
        remedy: "Its log has the cause under this request's id.",
      });
    }
    return reply.code(status).type('application/json').send(JSON.stringify(answer));
  });

  app.setNotFoundHandler(() => {
    throw new Refusal(
      404,
      'There is no such page or route.',
      '/api/openapi.json lists the routes.',
    );
  });
}
