// Which channel a request may use, and what it is told when that channel does not run.
import type { ServerParts } from '../../app/http-server.ts';
import { channelOfToken } from '../../app/link-tokens.ts';
import { Refusal } from '../../dashboard/errors.ts';
import { isChannelId, type LoadedMembers } from '../channels/loaded-members.ts';
import type { Shared } from '../channels/member.ts';
import { linkOpener } from '../channels/waking.ts';
import type { AwaitTurn } from '../shares/request-turns.ts';
import type { MembershipParts } from './routes.ts';

export function doorkeeper(
  shared: Shared,
  members: LoadedMembers,
  { membership, sessions }: MembershipParts,
  awaitTurn: AwaitTurn,
): Pick<ServerParts, 'sessionOf' | 'admit' | 'channelFor'> {
  const memberWithLink = linkOpener(shared, members);
  return {
    async sessionOf(request) {
      const session = await sessions.ofPage(request);
      const notice = session && (await membership.whyPaused(session.channelId));
      return {
        hosted: true,
        signedIn: session !== null,
        csrfToken: session?.csrfToken ?? null,
        ...(notice && { paused: { message: notice.summary, remedy: notice.remedy } }),
      };
    },

    async admit(request) {
      const channelId = await sessions.admit(request);
      await awaitTurn(request, channelId);
      const member = await members.get(channelId);
      if (member) return member.running;
      const notice = await membership.whyPaused(channelId);
      throw notice
        ? new Refusal(401, `Your channel is paused. ${notice.summary}`, notice.remedy)
        : new Refusal(401, 'This channel has left.', 'Sign in with Twitch to join again.');
    },

    async channelFor(link, token) {
      const member = await memberWithLink(link, token);
      // OBS would show any text to the audience.
      if (member || link === 'overlay') return member?.running ?? null;
      const channelId = channelOfToken(token);
      if (!isChannelId(channelId) || !(await membership.whyPaused(channelId))) return null;
      // The cause is for the member's eyes only.
      throw new Refusal(403, 'This channel is paused.', 'Its streamer must open the dashboard.');
    },
  };
}
