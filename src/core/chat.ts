// What the bot needs from a chat, whichever way it is connected.

export type Role = 'viewer' | 'vip' | 'moderator' | 'broadcaster';

export interface ChatMessage {
  id: string;
  userId: string;
  role: Role;
  text: string;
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

export interface ChatSender {
  /** Resolves with the id of the new message. Rejects when Twitch does not post it. */
  send(text: string, replyTo: string | null): Promise<string>;
}
