import { MINUTE, type Cancel, type Clock } from '../core/clock.ts';
import { variable } from '../core/observable.ts';
import type { SecretStore, Store } from '../core/store.ts';
import { SetupNeeded } from '../core/twitch.ts';
import { unavailable } from './http.ts';
import type { Grant, Identity, OAuth } from './oauth.ts';

export const ACCOUNT_ROLES = ['streamer', 'bot'] as const;
export type AccountRole = (typeof ACCOUNT_ROLES)[number];

/** Reading and writing chat. Streams and categories need no scope. */
export const CHAT_SCOPES = ['user:read:chat', 'user:write:chat'];

export interface Account extends Grant, Identity {
  /** Twitch has refused the refresh token; only a new sign-in helps. */
  lapsed: boolean;
}

export interface TokenSource {
  current(): Promise<string>;
  /** A token to use instead of one that Twitch rejected. */
  replace(rejected: string): Promise<string>;
}

export interface Accounts {
  get(role: AccountRole): Promise<Account | null>;
  add(role: AccountRole, grant: Grant): Promise<Account>;
  /** Revokes and forgets. When Twitch cannot be told, rejects and forgets nothing. */
  signOut(role: AccountRole): Promise<void>;
  forget(role: AccountRole): Promise<void>;
  tokens(role: AccountRole): TokenSource;
  /** Asks Twitch whether the token still holds, and refreshes it if not. */
  validate(role: AccountRole): Promise<void>;
  /** Called when this process has changed an account. */
  onChange(listener: () => void): Cancel;
  /** Resolves once no refresh is under way, so that exiting loses no token. */
  settled(): Promise<void>;
}

export interface AccountsParts {
  secrets: SecretStore;
  withLock: Store['withLock'];
  oauth: OAuth;
  clock: Clock;
}

const REFRESH_AHEAD = MINUTE;

export function signInNeeded(role: AccountRole, account: Account | null): SetupNeeded {
  const flag = role === 'bot' ? ' --bot' : '';
  return new SetupNeeded(
    account
      ? `Twitch no longer accepts the sign-in of ${account.login}.`
      : 'You are not signed in to Twitch.',
    `Run "npx bestgame login${flag}" in the bestgame folder.`,
  );
}

export function createAccounts({ secrets, withLock, oauth, clock }: AccountsParts): Accounts {
  const secretName = (role: AccountRole): string => `account.${role}`;
  // A refresh token works once, so every change of an account waits its turn, across processes.
  const exclusively = <T>(work: () => Promise<T>): Promise<T> => withLock('accounts', work);
  const lastChanged = variable<AccountRole | null>(null);

  async function get(role: AccountRole): Promise<Account | null> {
    const stored = await secrets.get(secretName(role));
    return stored === null ? null : (JSON.parse(stored) as Account);
  }

  async function save(role: AccountRole, account: Account): Promise<Account> {
    await secrets.set(secretName(role), JSON.stringify(account));
    lastChanged.set(role);
    return account;
  }

  async function usable(role: AccountRole): Promise<Account> {
    const account = await get(role);
    if (!account || account.lapsed) throw signInNeeded(role, account);
    return account;
  }

  const replace = (role: AccountRole, rejected: string): Promise<string> =>
    exclusively(async () => {
      const account = await usable(role);
      // Whoever held the lock before us may have refreshed already.
      if (account.accessToken !== rejected) return account.accessToken;
      const grant =
        account.refreshToken === null ? null : await oauth.refresh(account.refreshToken);
      if (!grant) throw signInNeeded(role, await save(role, { ...account, lapsed: true }));
      return (await save(role, { ...account, ...grant })).accessToken;
    });

  async function current(role: AccountRole): Promise<string> {
    const { accessToken, expiresAt } = await usable(role);
    const expiring = expiresAt !== null && clock.now() >= expiresAt - REFRESH_AHEAD;
    return expiring ? replace(role, accessToken) : accessToken;
  }

  async function validate(role: AccountRole): Promise<void> {
    const token = await current(role);
    if (!(await oauth.validate(token))) await replace(role, token);
  }

  async function forget(role: AccountRole): Promise<void> {
    await exclusively(() => secrets.delete(secretName(role)));
    lastChanged.set(role);
  }

  return {
    get,
    validate,
    forget,
    tokens: (role) => ({ current: () => current(role), replace: (token) => replace(role, token) }),
    onChange: (listener) => lastChanged.onChange(listener),
    settled: () => exclusively(() => Promise.resolve()),

    async add(role, grant) {
      const identity = await oauth.validate(grant.accessToken);
      if (!identity) throw unavailable('Twitch did not accept the token that it had just given.');
      return exclusively(() => save(role, { ...grant, ...identity, lapsed: false }));
    },

    async signOut(role) {
      try {
        // Revoking an expired token would leave its refresh token alive.
        await validate(role);
        await oauth.revoke(await current(role));
      } catch (error) {
        if (!(await get(role))?.lapsed) throw error;
      }
      await forget(role);
    },
  };
}
