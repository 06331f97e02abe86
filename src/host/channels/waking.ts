// What is reason enough to wake a channel. Most chat is not, nor is a link with a wrong token.
import { channelOfToken, storedLinkTokens } from '../../app/link-tokens.ts';
import { isCommandOf } from '../../bot/configured-commands.ts';
import { parseCommand } from '../../bot/parse.ts';
import type { Link } from '../../core/access/links.ts';
import { sameSecret } from '../../core/access/same-secret.ts';
import { UnreadableSecret } from '../../core/access/secrets.ts';
import { createWideQueue } from '../../core/base/concurrency.ts';
import { clearTheWay } from '../../core/base/in-slices.ts';
import type { ChatMessage } from '../../core/chat/messages.ts';
import { spokenIn } from '../../core/chat/spoken.ts';
import { isChannelId, type LoadedMembers } from './loaded-members.ts';
import type { MemberChannel, Shared } from './member.ts';

/** After a restart all overlays come back at once, and must leave the database to chat as well. */
const WOKEN_AT_ONCE = 4;

/** A channel with an open vote is awake already. */
export async function passOnChat(
  { store, presence }: Shared,
  members: LoadedMembers,
  channelId: string,
  message: ChatMessage,
): Promise<void> {
  if (message.fromOtherChannel) return;
  const call = parseCommand(spokenIn(message));
  const awake = members.peek(channelId)?.running;
  const isCommand = call !== null && awake?.bot.commands.find(call.name) !== undefined;
  if (isCommand) clearTheWay();
  const isUse =
    isCommand ||
    presence.showsPulse(channelId) ||
    (!awake && members.isAwake(channelId)) ||
    (!awake && call !== null && (await isCommandOf(store.channel(channelId), call.name)));
  (isUse ? (await members.get(channelId))?.running : awake)?.bot.onMessage(message);
}

/** Finds the member whose link has a token, if any. */
export function linkOpener(
  { store }: Shared,
  members: LoadedMembers,
): (link: Link, token: string) => Promise<MemberChannel | null> {
  const inTurn = createWideQueue(WOKEN_AT_ONCE);

  async function opensStored(id: string, link: Link, token: string): Promise<boolean> {
    try {
      return sameSecret(token, (await storedLinkTokens(store, id))[link] ?? '');
    } catch (error) {
      if (error instanceof UnreadableSecret) return false;
      throw error;
    }
  }

  return async (link, token) => {
    const id = channelOfToken(token);
    const awake = members.peek(id)?.running;
    if (awake) return awake.links.opens(link, token) ? members.get(id) : null;
    if (!isChannelId(id)) return null;
    return inTurn(async () => ((await opensStored(id, link, token)) ? members.get(id) : null));
  };
}
