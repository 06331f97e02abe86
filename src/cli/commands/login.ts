import { Command } from 'commander';
import { Problem } from '../../core/problem.ts';

import { signInByDevice } from '../../twitch/device-sign-in.ts';
import { scopesFor } from '../../twitch/scopes.ts';
import { auditCommand, withChannel } from '../channel.ts';
import { interruption } from '../interruption.ts';
import { features } from '../settings/for-parts.ts';
import { print } from '../terminal.ts';

export const login = (): Command =>
  new Command('login')
    .description('sign in to Twitch')
    .option('--bot', 'sign in a separate account for the bot to speak as')
    .action(({ bot }: { bot?: true }) =>
      withChannel(async (channel) => {
        const { twitch, clock, settings } = channel;
        const role = bot ? 'bot' : 'streamer';
        const signal = interruption();
        const who = bot
          ? "the bot's account (a private window helps)"
          : 'the account you stream on';
        const grant = await signInByDevice(twitch.oauth, clock, {
          scopes: scopesFor(role, features(settings.get())),
          signal,
          onCode: ({ url, userCode }) =>
            print(
              `Open ${url}\nas ${who}, check that it shows the code ${userCode}, and choose ` +
                'Authorize.\nWaiting for Twitch. Ctrl-C cancels.',
            ),
        }).catch((error: unknown) => {
          throw signal.aborted
            ? new Problem('The sign-in was cancelled.', 'Nothing has changed.')
            : error;
        });
        const { login } = await twitch.accounts.add(role, grant);
        await auditCommand(channel, 'sign-in', `${role}: ${login}`);
        print(bot ? `The bot now speaks as ${login}.` : `Signed in as ${login}.`);
      }),
    );
