import { Command } from 'commander';
import { openChannel } from '../channel.ts';

import { loadSettings } from '../settings/settings.ts';

const FIRST_STEPS = `
It is not set up yet. To do so (docs/setup.md has each step in full):
  1. Register a Twitch application at https://dev.twitch.tv/console/apps.
  2. Copy .env.example to .env, and fill in TWITCH_CLIENT_ID and where your games are.
  3. Sign in with "npx bestgame login", and start bestgame again.
To look around first, with no account, run "npm run demo".`;

export const start = (): Command =>
  new Command('start')
    .description('run the bot, the collector and the overlay')
    .action(async () => {
      const settings = await loadSettings();
      const firstSteps = settings.TWITCH_CLIENT_ID === undefined ? `\n${FIRST_STEPS}` : '';
      // Loaded here, so that the other commands start without the server and twurple.
      const { runService } = await import('../run-service.ts');
      await runService(
        await openChannel(settings),
        `bestgame is running. Ctrl-C stops it.${firstSteps}`,
      );
    });
