// Joining, leaving, and what a member is told while they are not served.
import { UnreadableSecret } from '../../core/access/secrets.ts';
import { Problem } from '../../core/base/problem.ts';
import { isAllowed } from '../../core/hosting/channel-names.ts';
import { erasureTime, pauseNotice } from '../../core/hosting/pauses.ts';
import { openSettings } from '../../settings/saved-settings.ts';
import type { Grant, Identity } from '../../twitch/oauth.ts';
import { memberScopes } from '../../twitch/scopes.ts';
import { callbackUrl } from '../channels/member.ts';
import { twitchFor, type Instance } from '../instance.ts';
import { erase, inLog, pause } from './departures.ts';
import type { Admission, Membership } from './routes.ts';
import { validAccount } from './sign-ins.ts';
import { nextValidation } from './validation.ts';

/** Null for a member who is served, and for a stranger. */
export async function whyPaused({ store }: Instance, channelId: string): Promise<Problem | null> {
  const member = await store.members.find(channelId);
  if (!member) return null;
  if (member.pause) return pauseNotice(member.pause.cause, erasureTime(member.pause));
  return (await store.channel(channelId).secrets.areReadable()) ? null : pauseNotice('key', null);
}

const switchesGames = ({ store }: Instance, channelId: string): Promise<boolean> =>
  openSettings(store, channelId, {}, []).then(
    (settings) => settings.get().SWITCH_GAME,
    (error: unknown) => {
      if (error instanceof UnreadableSecret) return false;
      throw error;
    },
  );

async function admit(instance: Instance, grant: Grant, identity: Identity): Promise<Admission> {
  const { store, clock, log, signal } = instance;
  const { userId: id, login } = identity;
  const own = store.channel(id);
  const before = await store.members.find(id);
  await store.members.join(id);
  const lostSecrets = (await own.secrets.setUnreadableAside()) > 0;

  // A plain sign-in must not cost a returning streamer what they allowed before.
  const known = await validAccount(instance, id).catch(() => null);
  if (known?.login !== login || !identity.scopes.every((scope) => known.scopes.includes(scope))) {
    await twitchFor(instance, id)
      .accounts.add('streamer', grant)
      .catch(async (error: unknown) => {
        if (!before) await store.members.remove(id);
        throw error;
      });
  }

  await store.members.signedIn(id, login, clock.now());
  await store.members.validateAt(id, nextValidation(id, clock.now()));
  await own.audit.add({ at: clock.now(), action: 'sign-in', detail: login, from: 'dashboard' });
  if (before?.pause) log.info(`Resumed ${inLog({ id, login })}: its streamer has signed in.`);
  signal({ kind: 'status', channelId: id });
  return { channelId: id, lostSecrets };
}

/** One who is a member already gets a session, to read why they are paused and to leave. */
async function turnAway(instance: Instance, grant: Grant, id: string): Promise<Admission | null> {
  await instance.twitch.oauth.revoke(grant.accessToken).catch(instance.onFailure);
  instance.log.info('Refused the sign-in of a channel that is not in ALLOWED_CHANNELS.');
  const member = await instance.store.members.find(id);
  if (!member) return null;
  await pause(instance, member, 'unlisted');
  return { channelId: id, lostSecrets: false };
}

export function createMembership(instance: Instance, onJoined: () => void): Membership {
  const { store, settings, twitch, clock, signal } = instance;
  const { oauth } = twitch;
  return {
    async authorizeUrl(state, channelId) {
      const switches = channelId !== null && (await switchesGames(instance, channelId));
      return oauth.authorizeUrl(memberScopes(switches), callbackUrl(instance), state);
    },

    async join(code) {
      const grant = await oauth.redeemCode(code, callbackUrl(instance));
      const identity = await oauth.validate(grant.accessToken);
      if (!identity) throw new Problem('Twitch did not accept the sign-in.', 'Sign in again.');
      const { userId: id, login } = identity;
      return isAllowed(settings.ALLOWED_CHANNELS, { id, login })
        ? admit(instance, grant, identity).finally(onJoined)
        : turnAway(instance, grant, id);
    },

    whyPaused: (channelId) => whyPaused(instance, channelId),

    async signedOut(channelId, requestId) {
      signal({ kind: 'signed-out', channelId });
      await store.channel(channelId).audit.add({
        at: clock.now(),
        action: 'sign-out',
        detail: '',
        from: 'dashboard',
        requestId,
      });
    },

    async leave(channelId) {
      const member = await store.members.find(channelId);
      if (member) await erase(instance, member, 'its streamer chose to leave');
    },
  };
}
