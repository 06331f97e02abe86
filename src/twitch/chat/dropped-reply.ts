import { Problem } from '../../core/base/problem.ts';
import { Repeated } from '../../core/chat/messages.ts';

export const UNBAN =
  'Lift the ban or timeout by typing /unban and the name of the bot account in your chat.';

const MAKE_MODERATOR = 'type /mod and the name of the bot account in your chat';

/** By words, because Twitch's codes are not documented, change, and differ between Helix and IRC. */
const REMEDIES: readonly [RegExp, string][] = [
  [/banned|timed.?out/i, UNBAN],
  [/suspended/i, 'Twitch has suspended the account or the channel. Its e-mail says what to do.'],
  [/verif/i, "Verify the phone number and e-mail address in the bot account's settings on Twitch."],
  [/warn/i, 'Open your chat on Twitch as the bot account, and acknowledge the warning there.'],
  [
    /followers|emote.?only|subs.*only|slow.?mode|r9k|unique/i,
    `Turn that chat mode off, or ${MAKE_MODERATOR}: moderators may always write.`,
  ],
];
const REPEAT = /duplicate|identical/i;

/** For a message that Twitch took and did not post. */
export function droppedReply(code: string, message: string): Problem {
  const reason = `${code} ${message}`;
  const [, remedy = `If this goes on, ${MAKE_MODERATOR}.`] =
    REMEDIES.find(([words]) => words.test(reason)) ?? [];
  const summary = `Twitch did not post a reply: ${message || code || 'no reason given'}`;
  return REPEAT.test(reason) ? new Repeated(summary, remedy) : new Problem(summary, remedy);
}
