import { Problem } from '../core/base/problem.ts';
import { forgetChannel } from '../store/redis/forget-channel.ts';
import { conduitApi } from '../twitch/conduit/api.ts';
import { memberScopes } from '../twitch/scopes.ts';
import { twitchFor, type Instance } from './instance.ts';
import type { LoadedMembers } from './loaded-members.ts';
import { callbackUrl } from './member.ts';
import type { Membership } from './membership-routes.ts';

export function createMembership(
  instance: Instance,
  members: LoadedMembers,
  onJoined: () => void,
): Membership {
  const { store, redis, twitch, clock, signal, onFailure } = instance;
  const { oauth } = twitch;
  return {
    async authorizeUrl(state, channelId) {
      const member = channelId === null ? null : await members.get(channelId);
      return oauth.authorizeUrl(
        memberScopes(member?.channel.settings.get().SWITCH_GAME ?? false),
        callbackUrl(instance),
        state,
      );
    },

    async join(code) {
      const grant = await oauth.redeemCode(code, callbackUrl(instance));
      const identity = await oauth.validate(grant.accessToken);
      if (!identity) throw new Problem('Twitch did not accept the sign-in.', 'Sign in again.');
      const id = identity.userId;
      const { accounts } = twitchFor(instance, id);

      await store.members.join(id);
      // A plain sign-in must not cost a returning streamer what they allowed before.
      await accounts.validate('streamer').catch(() => undefined);
      const known = await accounts.get('streamer');
      const keep =
        known &&
        !known.lapsed &&
        known.login === identity.login &&
        identity.scopes.every((scope) => known.scopes.includes(scope));
      if (!keep) await accounts.add('streamer', grant);

      await store.channel(id).audit.add({
        at: clock.now(),
        action: 'sign-in',
        detail: identity.login,
        from: 'dashboard',
      });
      signal({ kind: 'status', channelId: id });
      onJoined();
      return id;
    },

    recheckDashboards: (channelId) => signal({ kind: 'signed-out', channelId }),

    async leave(channelId) {
      // The data goes even when Twitch cannot be told. Messages for a stranger are ignored.
      await twitchFor(instance, channelId).accounts.signOut('streamer').catch(onFailure);
      await conduitApi(twitch.helix.app).unsubscribe(channelId).catch(onFailure);
      await store.members.remove(channelId);
      signal({ kind: 'left', channelId });
      await forgetChannel(redis, channelId).catch(onFailure);
    },
  };
}
