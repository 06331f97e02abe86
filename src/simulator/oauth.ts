import type { FastifyInstance, FastifyRequest } from 'fastify';
import { consentPages } from './consent-pages.ts';
import { paramOf, Refusal, requiredParam } from './requests.ts';
import { randomCode, type SimClient, type SimToken, type Tokens } from './tokens.ts';
import type { SimUser, World } from './world.ts';

/** The streamer's side of a device sign-in. */
export interface DeviceCodes {
  /** User codes that nobody has answered yet. */
  waiting(): string[];
  approve(userCode: string, login: string): void;
  deny(userCode: string): void;
}

interface Device {
  deviceCode: string;
  client: SimClient;
  scopes: string[];
  expiresAt: number;
  answer: SimUser | 'denied' | null;
}

const CODE_SECONDS = 1800;
const POLL_SECONDS = 1;
const KNOWN_SCOPES = new Set([
  ...['user:read:chat', 'user:write:chat', 'user:bot', 'channel:bot'],
  ...['chat:read', 'chat:edit', 'channel:manage:broadcast'],
]);

function scopesIn(text: string): string[] {
  const scopes = text.split(' ');
  const unknown = scopes.find((scope) => !KNOWN_SCOPES.has(scope));
  if (unknown !== undefined) throw new Refusal(400, `invalid scope requested: '${unknown}'`);
  return scopes;
}

export function oauthRoutes(
  app: FastifyInstance,
  world: World,
  tokens: Tokens,
  clients: readonly SimClient[],
): DeviceCodes {
  const devices = new Map<string, Device>();
  const codes = new Map<
    string,
    { client: SimClient; user: SimUser; scopes: string[]; redirect: string }
  >();
  const secondsLeft = (token: SimToken): number =>
    Math.floor((token.expiresAt - world.now()) / 1000);

  function clientWith(clientId: string | null | undefined): SimClient {
    const client = clients.find(({ id }) => id === clientId);
    if (!client) throw new Refusal(400, 'invalid client');
    return client;
  }
  const clientOf = (request: FastifyRequest): SimClient =>
    clientWith(paramOf(request, 'client_id'));

  function grantByCode(request: FastifyRequest, client: SimClient): SimToken {
    const code = requiredParam(request, 'code');
    const consent = codes.get(code);
    codes.delete(code);
    if (consent?.client !== client || consent.redirect !== paramOf(request, 'redirect_uri')) {
      throw new Refusal(400, 'Invalid authorization code');
    }
    return tokens.issue(client, consent.user, consent.scopes);
  }

  function checkSecret(request: FastifyRequest, client: SimClient): void {
    const secret = paramOf(request, 'client_secret');
    if (secret === client.secret) return;
    throw secret
      ? new Refusal(403, 'invalid client secret')
      : new Refusal(400, 'missing client secret');
  }

  function grantByDevice(request: FastifyRequest, client: SimClient): SimToken {
    const code = requiredParam(request, 'device_code');
    const [userCode = '', device] = [...devices].find(([, d]) => d.deviceCode === code) ?? [];
    if (device?.client !== client || device.expiresAt <= world.now()) {
      throw new Refusal(400, 'invalid device code');
    }
    if (device.answer === null) throw new Refusal(400, 'authorization_pending');
    devices.delete(userCode);
    if (device.answer === 'denied') throw new Refusal(400, 'access_denied');
    return tokens.issue(client, device.answer, device.scopes);
  }

  function grant(request: FastifyRequest): SimToken {
    const client = clientOf(request);
    const type = requiredParam(request, 'grant_type');
    if (type === 'urn:ietf:params:oauth:grant-type:device_code') {
      return grantByDevice(request, client);
    }
    checkSecret(request, client);
    if (type !== 'refresh_token' && client.secret === undefined) {
      throw new Refusal(400, 'missing client secret');
    }
    if (type === 'client_credentials') return tokens.issue(client, null, []);
    if (type === 'authorization_code') return grantByCode(request, client);
    if (type !== 'refresh_token') throw new Refusal(400, 'unsupported grant type');
    const old = tokens.redeem(requiredParam(request, 'refresh_token'));
    if (old?.client !== client) throw new Refusal(400, 'Invalid refresh token');
    return tokens.issue(client, old.user, old.scopes);
  }

  app.post('/auth/device', (request) => {
    const client = clientOf(request);
    const scopes = scopesIn(requiredParam(request, 'scopes'));
    const deviceCode = randomCode();
    const userCode = randomCode().slice(0, 8).toUpperCase();
    const expiresAt = world.now() + CODE_SECONDS * 1000;
    devices.set(userCode, { deviceCode, client, scopes, expiresAt, answer: null });
    return {
      device_code: deviceCode,
      user_code: userCode,
      verification_uri: `${app.listeningOrigin}/activate?device-code=${userCode}`,
      expires_in: CODE_SECONDS,
      interval: POLL_SECONDS,
    };
  });

  app.post('/auth/token', (request) => {
    const token = grant(request);
    return {
      access_token: token.accessToken,
      expires_in: secondsLeft(token),
      token_type: 'bearer',
      ...(token.user && { refresh_token: token.refreshToken, scope: token.scopes }),
    };
  });

  app.get('/auth/validate', ({ headers }) => {
    const token = tokens.valid(
      /^(?:OAuth|Bearer) (.+)/.exec(headers.authorization ?? '')?.[1] ?? '',
    );
    if (!token) throw new Refusal(401, 'invalid access token');
    return {
      client_id: token.client.id,
      scopes: token.scopes,
      expires_in: secondsLeft(token),
      ...(token.user && { login: token.user.login, user_id: token.user.id }),
    };
  });

  app.post('/auth/revoke', (request, reply) => {
    const client = clientOf(request);
    const token = tokens.valid(requiredParam(request, 'token'));
    if (token?.client !== client) throw new Refusal(400, 'Invalid token');
    tokens.revoke(token);
    return reply.send();
  });

  function answerDevice(userCode: string, login: string | null): void {
    const device = devices.get(userCode);
    if (!device) throw new Refusal(404, 'No sign-in is waiting for that code');
    device.answer = login === null ? 'denied' : world.user(login);
  }

  consentPages(app, {
    answerDevice,
    answerRedirect(request) {
      const client = clientWith(request.get('client_id'));
      const scopes = scopesIn(request.get('scope') ?? '');
      const redirect = request.get('redirect_uri') ?? '';
      // Twitch's console takes no other kind of address.
      if (!/^(https:\/\/|http:\/\/localhost:\d+)/.test(redirect)) {
        throw new Refusal(400, 'redirect_mismatch');
      }
      return (login) => {
        const code = randomCode();
        if (login !== null) codes.set(code, { client, user: world.user(login), scopes, redirect });
        const answer = new URLSearchParams(login === null ? { error: 'access_denied' } : { code });
        answer.set('state', request.get('state') ?? '');
        return `${redirect}?${answer.toString()}`;
      };
    },
  });

  return {
    waiting: () => [...devices].filter(([, device]) => !device.answer).map(([code]) => code),
    approve: answerDevice,
    deny: (userCode) => answerDevice(userCode, null),
  };
}
