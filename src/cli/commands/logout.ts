import { Command } from 'commander';
import type { Channel } from '../../app/channel.ts';
import { LOCAL_CHANNEL, openLocalStore } from '../../app/pc/open-channel.ts';
import { Problem } from '../../core/base/problem.ts';
import { ACCOUNT_ROLES, type AccountRole } from '../../core/twitch/accounts.ts';
import { parseSettings, type Settings } from '../../settings/definitions.ts';
import { isForServer } from '../../settings/server-settings.ts';
import { loadVariables } from '../load-variables.ts';
import { print } from '../terminal.ts';
import { auditCommand, withChannel } from '../with-channel.ts';

const DISCONNECT = 'disconnect the application at https://www.twitch.tv/settings/connections';

/** What was stored under a lost key would stop every other command. */
async function clearUnreadable(settings: Settings): Promise<void> {
  const store = await openLocalStore(settings);
  const deleted = await store
    .channel(LOCAL_CHANNEL)
    .secrets.deleteUnreadable()
    .finally(() => store.close());
  if (deleted > 0) {
    print(
      `Removed sign-ins and settings that could not be read. To revoke them as well, ${DISCONNECT}.`,
    );
  }
}

/** False when the account was not signed in. */
async function signOut(channel: Channel, role: AccountRole): Promise<boolean> {
  const account = await channel.twitch.accounts.get(role);
  if (!account) return false;
  await channel.twitch.accounts.signOut(role).catch((error: unknown) => {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(
      `The sign-in could not be revoked, and is kept. ${error.summary}`,
      `Try again later, or ${DISCONNECT}.`,
    );
  });
  await auditCommand(channel, 'sign-out', role);
  print(`Signed out ${account.login}.`);
  return true;
}

export const logout = (): Command =>
  new Command('logout')
    .description('revoke and forget the sign-ins')
    .option('--bot', "only the bot's separate account")
    .action(async ({ bot }: { bot?: true }) => {
      const variables = await loadVariables();
      const settings = parseSettings(variables);
      if (bot && isForServer(settings)) {
        const { withHostedBot } = await import('../../host/chat/bot-account.ts');
        await withHostedBot(settings, ({ accounts }) => accounts.signOut('bot'));
        return print('The bot is signed out.');
      }
      await clearUnreadable(settings);
      await withChannel(async (channel) => {
        let any = false;
        for (const role of bot ? (['bot'] as const) : ACCOUNT_ROLES) {
          any = (await signOut(channel, role)) || any;
        }
        if (!any) print('Nobody was signed in.');
      }, variables);
    });
