// Whether the sign-ins that a server keeps still hold.
import { UnreadableSecret } from '../../core/access/secrets.ts';
import { SetupNeeded } from '../../core/twitch/failures.ts';
import type { Account } from '../../twitch/accounts.ts';
import { HOST_CHANNEL, twitchFor, type Instance } from '../instance.ts';

const unlessUnreadable = (error: unknown): null => {
  if (error instanceof UnreadableSecret) return null;
  throw error;
};

const signInOf = (instance: Instance, channelId: string) =>
  channelId === HOST_CHANNEL
    ? ({ accounts: instance.twitch.accounts, role: 'bot' } as const)
    : ({ accounts: twitchFor(instance, channelId).accounts, role: 'streamer' } as const);

/** A member's account, or the bot's for the server's own channel. Null when it cannot be read. */
export function storedAccount(instance: Instance, channelId: string): Promise<Account | null> {
  const { accounts, role } = signInOf(instance, channelId);
  return accounts.get(role).catch(unlessUnreadable);
}

/** Null unless Twitch still accepts it. Rejects when Twitch cannot be asked. */
export async function validAccount(instance: Instance, channelId: string): Promise<Account | null> {
  const { accounts, role } = signInOf(instance, channelId);
  await accounts
    .validate(role)
    // The account now says whether it was the sign-in that Twitch refused, or the application.
    .catch((error: unknown) => (error instanceof SetupNeeded ? null : unlessUnreadable(error)));
  const account = await storedAccount(instance, channelId);
  return account?.lapsed === false ? account : null;
}
