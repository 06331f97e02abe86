import { randomBytes } from 'node:crypto';
import type { SimUser } from './world.ts';

export interface SimClient {
  id: string;
  /** Absent for a public client. */
  secret?: string;
}

export interface SimToken {
  accessToken: string;
  /** Null for an app token, like `user`. */
  refreshToken: string | null;
  client: SimClient;
  user: SimUser | null;
  scopes: string[];
  expiresAt: number;
}

export interface Tokens {
  issue(client: SimClient, user: SimUser | null, scopes: string[]): SimToken;
  /** Undefined once the token has expired or was revoked. */
  valid(accessToken: string): SimToken | undefined;
  /** Uses the refresh token up. */
  redeem(refreshToken: string): SimToken | undefined;
  revoke(token: SimToken): void;
  /** Every token that was ever issued and not revoked or replaced. */
  outstanding(): SimToken[];
  /** Whether the user has ever given the application these scopes, and not withdrawn them. */
  granted(clientId: string, userId: string, ...scopes: string[]): boolean;
  /** The user disconnects every application on Twitch. */
  withdraw(userId: string): void;
  /** Access tokens stop working early; their refresh tokens still work. */
  expireAll(): void;
}

const LIFETIME = 4 * 60 * 60 * 1000;

export const randomCode = (): string => randomBytes(15).toString('hex');

export function createTokens(now: () => number): Tokens {
  const tokens = new Map<string, SimToken>();
  const grants = new Map<string, Set<string>>();
  return {
    granted: (clientId, userId, ...scopes) =>
      scopes.every((scope) => grants.get(userId)?.has(`${clientId} ${scope}`)),
    withdraw(userId) {
      grants.delete(userId);
      for (const [key, token] of tokens) if (token.user?.id === userId) tokens.delete(key);
    },
    issue(client, user, scopes) {
      if (user) {
        grants.set(
          user.id,
          new Set([
            ...(grants.get(user.id) ?? []),
            ...scopes.map((scope) => `${client.id} ${scope}`),
          ]),
        );
      }
      const token = {
        accessToken: randomCode(),
        refreshToken: user && randomCode(),
        expiresAt: now() + LIFETIME,
        client,
        user,
        scopes,
      };
      tokens.set(token.accessToken, token);
      return token;
    },
    valid(accessToken) {
      const token = tokens.get(accessToken);
      return token && token.expiresAt > now() ? token : undefined;
    },
    redeem(refreshToken) {
      const token = [...tokens.values()].find((known) => known.refreshToken === refreshToken);
      if (token) tokens.delete(token.accessToken);
      return token;
    },
    revoke: (token) => void tokens.delete(token.accessToken),
    outstanding: () => [...tokens.values()],
    expireAll() {
      for (const token of tokens.values()) token.expiresAt = 0;
    },
  };
}
