import type { AccessTokenWithUserId, AuthProvider } from '@twurple/auth';
import type { Account, TokenSource } from '../accounts.ts';

/**
 * Lends one account's token to twurple. Its own RefreshingAuthProvider would give the account up
 * after any failed refresh, and cannot share a refresh with another process.
 */
export function authProviderFor(
  clientId: string,
  { userId, scopes }: Account,
  tokens: TokenSource,
): AuthProvider {
  let lent = '';
  // No expiry is given: when to refresh is for the token source to decide.
  const lend = (accessToken: string): AccessTokenWithUserId => {
    lent = accessToken;
    const lifetime = { expiresIn: null, obtainmentTimestamp: 0 };
    return { userId, accessToken, scope: scopes, refreshToken: null, ...lifetime };
  };
  const current = async (): Promise<AccessTokenWithUserId> => lend(await tokens.current());
  const refreshed = async (): Promise<AccessTokenWithUserId> => lend(await tokens.replace(lent));
  return {
    clientId,
    getCurrentScopesForUser: () => scopes,
    getAccessTokenForUser: current,
    getAnyAccessToken: current,
    getAccessTokenForIntent: current,
    refreshAccessTokenForUser: refreshed,
    refreshAccessTokenForIntent: refreshed,
  };
}
