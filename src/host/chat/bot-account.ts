import { systemClock } from '../../app/system-clock.ts';
import { UnreadableSecret } from '../../core/access/secrets.ts';
import { Problem } from '../../core/base/problem.ts';
import { NO_TELEMETRY } from '../../core/base/telemetry.ts';
import type { Settings } from '../../settings/definitions.ts';
import type { Twitch } from '../../twitch/twitch.ts';
import { HOST_CHANNEL, openHostStore, twitchFor, type Instance } from '../instance.ts';

const NO_BOT =
  'The bot account is not signed in on this server.\nIts operator must run "bestgame login --bot".';

const otherKey = (): Problem =>
  new Problem(
    "The bot's sign-in was saved under another TOKEN_ENCRYPTION_KEY. Nothing has been deleted.",
    'The operator of this server must put that key back or, if it is lost, run "bestgame login --bot".',
  );

/** Why the bot can work in no channel, if so. */
export async function botProblem({ twitch, hosting }: Instance): Promise<string | null> {
  try {
    const bot = await twitch.accounts.get('bot');
    if (!bot || bot.lapsed) return NO_BOT;
    return bot.userId === hosting.botUserId
      ? null
      : `The bot is signed in as ${bot.login}, whose id is ${bot.userId}, but this server was started with BOT_USER_ID=${hosting.botUserId}.\n` +
          'Its operator must start it again with the right id, or run "bestgame login --bot" for that account.';
  } catch (error) {
    if (error instanceof UnreadableSecret) return otherKey().message;
    throw error;
  }
}

/** For `login --bot` and `logout --bot` on a server. */
export async function withHostedBot(
  settings: Settings,
  work: (twitch: Twitch, botUserId: string) => Promise<void>,
): Promise<void> {
  const { store, hosting } = await openHostStore(settings);
  try {
    await work(
      twitchFor({ settings, store, clock: systemClock, telemetry: NO_TELEMETRY }, HOST_CHANNEL),
      hosting.botUserId,
    );
    // Subscriptions may have ended with the last sign-in, while no instance was there to hear of it.
    await store.members.subscribeAll(systemClock.now());
  } catch (error) {
    throw error instanceof UnreadableSecret ? otherKey() : error;
  } finally {
    await store.close();
  }
}
