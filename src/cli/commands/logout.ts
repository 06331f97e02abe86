import { Command } from 'commander';
import { Problem } from '../../core/problem.ts';
import { UnreadableSecret } from '../../core/store.ts';
import { forgetOverlayToken, loadOverlayToken } from '../../overlay/token.ts';
import { ACCOUNT_ROLES, type AccountRole, type Accounts } from '../../twitch/accounts.ts';
import { withChannel } from '../channel.ts';
import { print } from '../terminal.ts';

const DISCONNECT = 'disconnect the application at https://www.twitch.tv/settings/connections';

/** Says what it did; null when the account was not signed in. */
async function signOut(accounts: Accounts, role: AccountRole): Promise<string | null> {
  try {
    const account = await accounts.get(role);
    if (!account) return null;
    await accounts.signOut(role);
    return `Signed out ${account.login}.`;
  } catch (error) {
    if (error instanceof UnreadableSecret) {
      await accounts.forget(role);
      return `Removed a sign-in that could not be read. To revoke it as well, ${DISCONNECT}.`;
    }
    if (!(error instanceof Problem)) throw error;
    throw new Problem(
      `The sign-in could not be revoked, and is kept. ${error.summary}`,
      `Try again later, or ${DISCONNECT}.`,
    );
  }
}

export const logout = (): Command =>
  new Command('logout')
    .description('revoke and forget the sign-ins')
    .option('--bot', "only the bot's separate account")
    .action(({ bot }: { bot?: true }) =>
      withChannel(async ({ twitch, own }) => {
        const done: string[] = [];
        for (const role of bot ? (['bot'] as const) : ACCOUNT_ROLES) {
          const result = await signOut(twitch.accounts, role);
          if (result !== null) done.push(result);
        }
        // Under a lost key the overlay's token is unreadable too, and would stop the next start.
        await loadOverlayToken(own.secrets).catch((error: unknown) => {
          if (!(error instanceof UnreadableSecret)) throw error;
          return forgetOverlayToken(own.secrets);
        });
        print(done.length > 0 ? done.join('\n') : 'Nobody was signed in.');
      }),
    );
