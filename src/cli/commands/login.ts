import { Command } from 'commander';
import { systemClock } from '../../app/system-clock.ts';
import { Problem } from '../../core/base/problem.ts';
import type { AccountRole } from '../../core/twitch/accounts.ts';
import { features } from '../../settings/conversions.ts';
import { parseSettings, type Settings } from '../../settings/definitions.ts';
import { isForServer } from '../../settings/server-settings.ts';
import type { Account } from '../../twitch/accounts.ts';
import { signInByDevice } from '../../twitch/device-sign-in.ts';
import type { Grant } from '../../twitch/oauth.ts';
import { HOSTED_BOT_SCOPES, scopesFor } from '../../twitch/scopes.ts';
import type { Twitch } from '../../twitch/twitch.ts';
import { interruption } from '../interruption.ts';
import { loadVariables } from '../load-variables.ts';
import { print } from '../terminal.ts';
import { auditCommand, withChannel } from '../with-channel.ts';

async function askForGrant(
  { oauth }: Twitch,
  role: AccountRole,
  scopes: readonly string[],
): Promise<Grant> {
  const signal = interruption();
  const who =
    role === 'bot' ? "the bot's account (a private window helps)" : 'the account you stream on';
  try {
    return await signInByDevice(oauth, systemClock, {
      scopes,
      signal,
      onCode: ({ url, userCode }) =>
        print(
          `Open ${url}\nas ${who}, check that it shows the code ${userCode}, and choose Authorize.\nWaiting for Twitch. Ctrl-C cancels.`,
        ),
    });
  } catch (error) {
    throw signal.aborted
      ? new Problem('The sign-in was cancelled.', 'Nothing has changed.')
      : error;
  }
}

function announce(role: AccountRole, { login, appRefusal }: Account): void {
  if (appRefusal !== undefined) {
    throw new Problem(
      `The sign-in of ${login} is kept, but cannot be renewed, and ends within four hours.`,
      appRefusal,
    );
  }
  print(role === 'bot' ? `The bot now speaks as ${login}.` : `Signed in as ${login}.`);
}

async function signInHostedBot(settings: Settings): Promise<void> {
  const { withHostedBot } = await import('../../host/chat/bot-account.ts');
  await withHostedBot(settings, async (twitch, botUserId) => {
    const grant = await askForGrant(twitch, 'bot', HOSTED_BOT_SCOPES);
    const identity = await twitch.oauth.validate(grant.accessToken);
    if (identity && identity.userId !== botUserId) {
      await twitch.oauth.revoke(grant.accessToken);
      throw new Problem(
        `That was ${identity.login}, whose id is ${identity.userId}, but BOT_USER_ID is ${botUserId}.`,
        "Sign in as the bot's account, or correct BOT_USER_ID, start the server again and repeat this.",
      );
    }
    announce('bot', await twitch.accounts.add('bot', grant));
  });
}

export const login = (): Command =>
  new Command('login')
    .description('sign in to Twitch')
    .option('--bot', 'sign in a separate account for the bot to speak as')
    .action(async ({ bot }: { bot?: true }) => {
      const variables = await loadVariables();
      const settings = parseSettings(variables);
      if (bot && isForServer(settings)) return signInHostedBot(settings);
      return withChannel(async (channel) => {
        const role = bot ? 'bot' : 'streamer';
        const grant = await askForGrant(
          channel.twitch,
          role,
          scopesFor(role, features(channel.settings.get())),
        );
        const account = await channel.twitch.accounts.add(role, grant);
        await auditCommand(channel, 'sign-in', `${role}: ${account.login}`);
        announce(role, account);
      }, variables);
    });
