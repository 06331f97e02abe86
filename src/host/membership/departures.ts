// The two ways in which a member stops being served: for a time, or for good.
import { duration } from '../../core/base/english.ts';
import { messageOf } from '../../core/base/problem.ts';
import type { Member } from '../../core/hosting/members.ts';
import { KEPT_WHILE_PAUSED, PAUSE_CAUSES, type PauseCause } from '../../core/hosting/pauses.ts';
import { forgetChannel } from '../../store/redis/forget-channel.ts';
import type { Account } from '../../twitch/accounts.ts';
import { dropUnwanted } from '../chat/unwanted-subscriptions.ts';
import type { Instance } from '../instance.ts';
import { storedAccount } from './sign-ins.ts';

export const inLog = ({ id, login }: Pick<Member, 'id' | 'login'>): string =>
  login === null ? `channel ${id}` : `channel ${id} (${login})`;

export async function pause(instance: Instance, member: Member, cause: PauseCause): Promise<void> {
  const { store, clock, log, signal, onFailure } = instance;
  if (!(await store.members.pause(member, cause, clock.now()))) return;
  signal({ kind: 'paused', channelId: member.id });
  log.info(
    `Paused ${inLog(member)}: ${PAUSE_CAUSES[cause].toOperator}. Its data is kept for ${duration(KEPT_WHILE_PAUSED)}.`,
  );
  await dropUnwanted(instance, member.id).catch(onFailure);
}

async function revoke({ twitch: { oauth } }: Instance, account: Account | null): Promise<void> {
  if (!account?.refreshToken || account.lapsed) return;
  // Revoking an expired token would leave its refresh token alive.
  const live = (await oauth.validate(account.accessToken))
    ? account
    : await oauth.refresh(account.refreshToken);
  if (live) await oauth.revoke(live.accessToken);
}

/** The data goes first, whether or not Redis and Twitch can be told. */
export async function erase(instance: Instance, member: Member, cause: string): Promise<void> {
  const { store, redis, log, signal } = instance;
  const account = await storedAccount(instance, member.id);
  if (!(await store.members.remove(member.id))) return;
  signal({ kind: 'left', channelId: member.id });
  log.info(`Erased ${inLog(member)}: ${cause}.`);
  const warn = (what: string) => (error: unknown) =>
    log.warn(`The ${what} of ${inLog(member)} could not be ended. ${messageOf(error)}`);
  await Promise.all([
    forgetChannel(redis, member.id).catch(warn('vote and cooldowns')),
    revoke(instance, account).catch(warn('sign-in')),
    dropUnwanted(instance, member.id).catch(warn('subscriptions')),
  ]);
}
