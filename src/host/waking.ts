// What is reason enough to wake a channel. Most chat is not, nor is a link with a wrong token.
import { channelOfToken, storedLinkTokens } from '../app/link-tokens.ts';
import { isCommandOf } from '../bot/configured-commands.ts';
import { parseCommand } from '../bot/parse.ts';
import type { Link } from '../core/access/links.ts';
import { sameSecret } from '../core/access/same-secret.ts';
import { UnreadableSecret } from '../core/access/secrets.ts';
import type { ChatMessage } from '../core/chat/messages.ts';
import { spokenIn } from '../core/chat/spoken.ts';
import { isChannelId, type LoadedMembers } from './loaded-members.ts';
import type { MemberChannel, Shared } from './member.ts';
import { countChatter } from './stream-records.ts';

/** A channel with an open vote is awake already. */
export async function passOnChat(
  shared: Shared,
  members: LoadedMembers,
  channelId: string,
  message: ChatMessage,
): Promise<void> {
  const { store, presence } = shared;
  countChatter(shared, channelId, message);
  if (message.fromOtherChannel) return;
  const call = parseCommand(spokenIn(message));
  const awake = members.peek(channelId)?.running;
  const isUse =
    presence.showsPulse(channelId) ||
    (!awake && members.isAwake(channelId)) ||
    (call !== null &&
      (awake
        ? awake.bot.commands.find(call.name) !== undefined
        : await isCommandOf(store.channel(channelId), call.name)));
  (isUse ? (await members.get(channelId))?.running : awake)?.bot.onMessage(message);
}

/** The member whose link has this token, if any. */
export async function memberWithLink(
  { store }: Shared,
  members: LoadedMembers,
  link: Link,
  token: string,
): Promise<MemberChannel | null> {
  const id = channelOfToken(token);
  const opensStored = () =>
    storedLinkTokens(store, id).then(
      (tokens) => sameSecret(token, tokens[link] ?? ''),
      (error: unknown) => (error instanceof UnreadableSecret ? false : Promise.reject(error)),
    );
  const opens = members.peek(id)?.running.links.opens(link, token);
  return (opens ?? (isChannelId(id) && (await opensStored()))) ? members.get(id) : null;
}
