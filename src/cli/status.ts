import { isoTime } from '../core/clock.ts';
import { messageOf } from '../core/problem.ts';
import type { Account } from '../twitch/accounts.ts';
import type { Channel } from './channel.ts';

const accountStatus = (account: Account | null) =>
  account && { login: account.login, scopes: account.scopes, valid: !account.lapsed };

/** The state of sign-in and collector, for `/api/status`. It holds no secret. */
export async function channelStatus({ twitch, collector }: Channel) {
  const { takenAt, settings } = collector.advice.get();
  const outcome = collector.lastOutcome.get();
  const progress = collector.progress.get();
  return {
    simulated: settings.simulated,
    signIn: {
      streamer: accountStatus(await twitch.accounts.get('streamer')),
      bot: accountStatus(await twitch.accounts.get('bot')),
    },
    collector: {
      scanning: progress !== null,
      progress,
      takenAt: takenAt === null ? null : isoTime(takenAt),
      problem: outcome?.kind === 'failed' ? messageOf(outcome.error) : null,
      warnings: outcome?.kind === 'scanned' ? outcome.report.warnings : [],
    },
  };
}
