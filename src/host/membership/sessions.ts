import cookie from '@fastify/cookie';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { createHmac, randomBytes } from 'node:crypto';
import { sameSecret } from '../../core/access/same-secret.ts';
import { DAY, MINUTE, SECOND, type Clock } from '../../core/base/clock.ts';
import type { SessionStore } from '../../core/hosting/hosting-store.ts';
import { otherSiteRefusal } from '../../dashboard/access.ts';
import { Refusal } from '../../dashboard/errors.ts';

const SESSION_LIFETIME = 30 * DAY;
export const SIGN_IN_LIFETIME = 10 * MINUTE;

export const randomToken = (): string => randomBytes(32).toString('base64url');

export type Sessions = ReturnType<typeof createSessions>;

export function createSessions(store: SessionStore, secret: string, publicUrl: URL, clock: Clock) {
  const secure = publicUrl.protocol === 'https:';
  // The prefix keeps a neighbouring subdomain from planting a cookie of its own.
  const nameOf = (name: string): string => `${secure ? '__Host-' : ''}bestgame-${name}`;
  const options = { httpOnly: true, sameSite: 'lax', secure, path: '/', signed: true } as const;

  function read(request: FastifyRequest, name: string): string | null {
    const signed = request.server.parseCookie(request.headers.cookie ?? '')[nameOf(name)];
    return signed === undefined ? null : request.server.unsignCookie(signed).value;
  }

  const write = (reply: FastifyReply, name: string, value: string, lifetime: number): void =>
    void reply.setCookie(nameOf(name), value, { ...options, maxAge: lifetime / SECOND });

  async function find(
    request: FastifyRequest,
  ): Promise<{ channelId: string; csrfToken: string } | null> {
    const token = read(request, 'session');
    const channelId = token === null ? null : await store.channelOf(token, clock.now());
    if (token === null || channelId === null) return null;
    return {
      channelId,
      csrfToken: createHmac('sha256', secret).update(`csrf:${token}`).digest('base64url'),
    };
  }

  return {
    register: async (app: FastifyInstance): Promise<void> => {
      await app.register(cookie, { secret });
    },

    /** Ties a sign-in to the browser that began it. */
    rememberState: (reply: FastifyReply, state: string) =>
      write(reply, 'sign-in', state, SIGN_IN_LIFETIME),
    stateOf: (request: FastifyRequest) => read(request, 'sign-in'),

    async begin(reply: FastifyReply, channelId: string): Promise<void> {
      const token = randomToken();
      await store.create(token, channelId, clock.now() + SESSION_LIFETIME);
      write(reply, 'session', token, SESSION_LIFETIME);
    },

    async end(request: FastifyRequest, reply: FastifyReply): Promise<void> {
      await store.end(read(request, 'session') ?? '');
      reply.clearCookie(nameOf('session'), options);
    },

    /** For a request from one of this server's own pages. */
    ofPage: async (request: FastifyRequest) =>
      otherSiteRefusal({ ...request.headers, host: publicUrl.host }) ? null : find(request),

    /** The session alone says whose channel it is. No route takes a channel from the caller. */
    async admit(request: FastifyRequest): Promise<string> {
      const refusal = otherSiteRefusal({ ...request.headers, host: publicUrl.host });
      if (refusal) throw refusal;
      const session = await find(request);
      if (!session) throw new Refusal(401, 'You are not signed in.', 'Sign in with Twitch.');
      const changes = request.method !== 'GET' && request.method !== 'HEAD';
      if (
        changes &&
        !sameSecret(String(request.headers['x-csrf-token'] ?? ''), session.csrfToken)
      ) {
        throw new Refusal(
          403,
          'This request lacks the token that shows it came from the dashboard.',
          'Reload the page.',
        );
      }
      return session.channelId;
    },
  };
}
