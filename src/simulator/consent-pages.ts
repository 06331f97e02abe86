// The pages on which a person says yes or no to an application.
import type { FastifyInstance, FastifyReply } from 'fastify';
import { paramOf, queryOf, Refusal, requiredParam } from './requests.ts';

export interface Consents {
  answerDevice(userCode: string, login: string | null): void;
  /** Checks the request, and returns where to send the browser once the person has answered. */
  answerRedirect(request: URLSearchParams): (login: string | null) => string;
}

const page = (reply: FastifyReply, body: string): FastifyReply =>
  reply
    .type('text/html; charset=utf-8')
    .send(
      `<!doctype html><html lang="en"><link rel="icon" href="data:,"><title>Simulated Twitch</title><h1>Simulated Twitch</h1>${body}`,
    );

const FORM = `<form method="post">
<label>Account <input name="login" value="the_streamer"></label>
<button name="answer" value="yes">Authorize</button> <button name="answer" value="no">Cancel</button>
</form>`;

export function consentPages(app: FastifyInstance, consents: Consents): void {
  const loginOf = (request: Parameters<typeof paramOf>[0]): string | null =>
    paramOf(request, 'answer') === 'yes' ? requiredParam(request, 'login') : null;

  app.get('/activate', (_, reply) => page(reply, FORM));
  app.post('/activate', (request, reply) => {
    consents.answerDevice(requiredParam(request, 'device-code'), loginOf(request));
    return page(reply, '<p>You can close this page.</p>');
  });

  app.get('/auth/authorize', (request, reply) => {
    if (paramOf(request, 'response_type') !== 'code') {
      throw new Refusal(400, 'unsupported response type');
    }
    consents.answerRedirect(queryOf(request));
    return page(reply, FORM);
  });
  app.post('/auth/authorize', (request, reply) =>
    reply.redirect(consents.answerRedirect(queryOf(request))(loginOf(request)), 303),
  );
}
