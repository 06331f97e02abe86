import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Problem } from '../../core/base/problem.ts';
import type { Claims } from '../../core/pacing/claims.ts';
import { DONE, noBody } from '../../core/views/responses.ts';
import type { SignInOutcome } from '../../core/views/session-view.ts';
import type { Routes } from '../../dashboard/context.ts';
import { Refusal } from '../../dashboard/errors.ts';
import { callbackSchema, consentPageSchema } from '../../dashboard/routes/sign-in.ts';
import { randomToken, SIGN_IN_LIFETIME, type Sessions } from './sessions.ts';

export interface Admission {
  channelId: string;
  /** Their settings and links were saved under another key. */
  lostSecrets: boolean;
}

export interface Membership {
  /** With a channel, asks for what its features need; without, for the least. */
  authorizeUrl(state: string, channelId: string | null): Promise<string>;
  /** Null when the streamer who said yes may not join. */
  join(code: string): Promise<Admission | null>;
  whyPaused(channelId: string): Promise<Problem | null>;
  /** Closes the channel's dashboard sockets; those whose session still holds come back. */
  signedOut(channelId: string, requestId: string): Promise<void>;
  leave(channelId: string): Promise<void>;
}

export interface MembershipParts {
  membership: Membership;
  sessions: Sessions;
  claims: Claims;
  clock: { now(): number };
  onFailure: (error: unknown) => void;
}

const REFUSALS = {
  expired: [
    400,
    'This sign-in was not started here, has expired, or was used already.',
    'Sign in again.',
  ],
  refused: [
    403,
    'This server is only for the channels on its list. Nothing of yours was kept.',
    'Ask its operator to add yours.',
  ],
} as const;

function startSignIn(
  { membership, sessions, clock }: MembershipParts,
  reply: FastifyReply,
  channelId: string | null,
): Promise<string> {
  const state = `${clock.now()}.${randomToken()}`;
  sessions.rememberState(reply, state);
  return membership.authorizeUrl(state, channelId);
}

/** Null when there is nothing to say. */
async function finishSignIn(
  { membership, sessions, claims, clock }: MembershipParts,
  request: FastifyRequest,
  reply: FastifyReply,
  { state, code }: { state?: string; code?: string },
): Promise<Exclude<SignInOutcome, 'failed'> | null> {
  const ours =
    state !== undefined &&
    state === sessions.stateOf(request) &&
    clock.now() - parseInt(state) < SIGN_IN_LIFETIME;
  if (!ours || (await claims.take({ key: `state:${state}`, length: SIGN_IN_LIFETIME })) > 0) {
    return 'expired';
  }
  if (code === undefined) return null;
  const admission = await membership.join(code);
  if (!admission) return 'refused';
  await sessions.begin(reply, admission.channelId);
  return admission.lostSecrets ? 'new-key' : null;
}

/** These need no running channel, so that they also work for a member who is paused. */
export function joinRoutes(app: FastifyInstance, parts: MembershipParts): void {
  const { membership, sessions } = parts;
  const api = app.withTypeProvider<ZodTypeProvider>();
  api.get(
    '/auth/login',
    { schema: { summary: 'Sign in with Twitch', response: { 303: noBody("To Twitch's page.") } } },
    async (request, reply) =>
      reply.redirect(
        await startSignIn(parts, reply, (await sessions.ofPage(request))?.channelId ?? null),
        303,
      ),
  );

  api.get('/auth/callback', { schema: callbackSchema }, async (request, reply) => {
    // A person is shown a page; a program gets an error.
    const isBrowser = request.headers.accept?.includes('text/html') ?? false;
    const outcome = await finishSignIn(parts, request, reply, request.query).catch(
      (error: unknown): SignInOutcome => {
        if (!isBrowser) throw error;
        parts.onFailure(error);
        return 'failed';
      },
    );
    if (!isBrowser && (outcome === 'expired' || outcome === 'refused')) {
      const [status, summary, remedy] = REFUSALS[outcome];
      throw new Refusal(status, summary, remedy);
    }
    return reply.redirect(outcome === null ? '/' : `/?sign-in=${outcome}`, 303);
  });

  api.post(
    '/api/sign-out',
    { schema: { summary: "End this browser's session; the bot stays", response: DONE } },
    async (request, reply) => {
      const channelId = await sessions.admit(request);
      await sessions.end(request, reply);
      await membership.signedOut(channelId, request.id);
      return reply.code(204).send();
    },
  );

  api.delete(
    '/api/channel',
    { schema: { summary: "Leave, and delete all of the channel's data", response: DONE } },
    async (request, reply) => {
      await membership.leave(await sessions.admit(request));
      await sessions.end(request, reply);
      return reply.code(204).send();
    },
  );
}

/** For a streamer whose channel runs. */
export const memberRoutes =
  (parts: MembershipParts): Routes =>
  (api, { channelOf }) => {
    api.post(
      '/api/sign-in/redirect',
      {
        schema: {
          summary: 'Ask for the scopes that the features need',
          body: z.unknown(),
          response: { 200: consentPageSchema },
        },
      },
      async (request, reply) => ({
        url: await startSignIn(parts, reply, channelOf(request).id),
      }),
    );
  };
