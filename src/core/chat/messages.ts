// What the bot needs from a chat, whichever way it is connected.
import { SECOND } from '../base/clock.ts';
import { Problem } from '../base/problem.ts';

export const ROLES = ['viewer', 'vip', 'moderator', 'broadcaster'] as const;
export type Role = (typeof ROLES)[number];

export interface ChatMessage {
  id: string;
  userId: string;
  role: Role;
  text: string;
  /** The words of the text that Twitch shows as emotes. */
  emotes?: readonly string[];
  /** Twitch puts `@name ` before the text of a reply. */
  isReply: boolean;
  /** Shown here by Shared Chat, but written in another channel. */
  fromOtherChannel: boolean;
}

/** Who the bot speaks as. */
export interface Speaker {
  userId: string;
  isStreamer: boolean;
}

/** Twitch did not post a message, because the account has just said the same. */
export class Repeated extends Problem {}

export interface ChatSender {
  /** Resolves with the id of the new message. Rejects when Twitch does not post it. */
  send(text: string, replyTo: string | null): Promise<string>;
}

/** Twitch counts an account's messages over this long. Too many silence it for an hour. */
export const CHAT_WINDOW = 30 * SECOND;
/** Between an ordinary account's messages in one channel. */
export const CHAT_GAP = SECOND;

export interface SendLimit {
  /** Resolves with 0 when a message may go now, else with how long to wait before asking again. */
  reserve(): Promise<number>;
  /** The request has ended, well or badly. */
  sent: () => void;
}
