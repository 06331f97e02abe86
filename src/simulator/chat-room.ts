import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { SimUser, World } from './world.ts';

export interface SimMessage {
  id: string;
  channelId: string;
  from: SimUser;
  /** As typed. Readers see a reply with `@name ` before it. */
  text: string;
  badges: string[];
  parent: SimMessage | null;
  /** The channel that it was written in, when Shared Chat shows it here. */
  sourceId: string | null;
  at: number;
}

export interface SayOptions {
  badges?: string[];
  replyTo?: SimMessage;
  /** The login of the channel that the message comes from in Shared Chat. */
  sharedFrom?: string;
}

/** By IRC's code: Helix's code, which is not always the same, and what Twitch says. */
export const DROPS = {
  msg_duplicate: [
    'msg_duplicate',
    'Your message is identical to the one you sent within the last 30 seconds.',
  ],
  msg_ratelimit: ['msg_ratelimit', 'You are sending messages too quickly.'],
  msg_banned: ['msg_banned', 'You are banned from talking in this room.'],
  msg_timedout: ['user_timed_out', 'You are timed out from talking in the room.'],
  msg_followersonly: ['followers_only_mode', 'This room is in followers-only mode.'],
  msg_emoteonly: ['msg_emoteonly', 'This room is in emote-only mode.'],
  msg_subsonly: ['msg_subsonly', 'This room is in subscribers-only mode.'],
} as const;

export type Drop = keyof typeof DROPS;

export interface ChatRoom extends EventEmitter<{ message: [SimMessage] }> {
  /** Somebody types in a channel's chat. */
  say(channel: string, login: string, text: string, options?: SayOptions): SimMessage;
  /** A program posts, under Twitch's rules for sending. */
  post(
    channelId: string,
    from: SimUser,
    text: string,
    parent: SimMessage | null,
  ): SimMessage | Drop;
  /** A message that can be replied to: neither it nor the start of its thread has been deleted. */
  find(id: string): SimMessage | undefined;
  /** A moderator deletes a message. */
  remove(message: SimMessage): void;
  forget(): void;
  /** What programs have posted, and what was refused them. */
  posted: SimMessage[];
  dropped: Drop[];
  /** Ids of users who may neither read nor write. */
  banned: Set<string>;
  /** Ids of users who may not write for now. */
  timedOut: Set<string>;
  /** By channel id, the mode that lets no program write there but the broadcaster's and a moderator's. */
  modes: Map<string, 'followersonly' | 'emoteonly' | 'subsonly'>;
  moderators: Set<string>;
  /** Ids of verified bots, which may send far more. */
  verified: Set<string>;
}

const WINDOW = 30_000;
const SILENCED_FOR = 60 * 60 * 1000;
const REMEMBERED_MESSAGES = 50_000;

export const ACTION = '/me ';

export const shownText = ({ text, parent }: SimMessage): string =>
  (parent ? `@${parent.from.login} ` : '') +
  text.slice(text.startsWith(ACTION) ? ACTION.length : 0);

const rootOf = (message: SimMessage): SimMessage =>
  message.parent ? rootOf(message.parent) : message;

export function createChatRoom(world: World): ChatRoom {
  const messages = new Map<string, SimMessage>();
  const silencedUntil = new Map<string, number>();

  function publish(draft: Omit<SimMessage, 'id' | 'at'>): SimMessage {
    const own = draft.from.id === draft.channelId ? ['broadcaster'] : [];
    const message = {
      ...draft,
      badges: [...own, ...draft.badges],
      id: randomUUID(),
      at: world.now(),
    };
    messages.set(message.id, message);
    if (messages.size > REMEMBERED_MESSAGES) messages.delete(messages.keys().next().value ?? '');
    room.emit('message', message);
    return message;
  }

  function dropFor(channelId: string, from: SimUser, text: string): Drop | null {
    if (room.banned.has(from.id)) return 'msg_banned';
    if (room.timedOut.has(from.id)) return 'msg_timedout';
    const privileged = from.id === channelId || room.moderators.has(from.id);
    const mode = room.modes.get(channelId);
    if (mode && !privileged) return `msg_${mode}`;
    const now = world.now();
    const recent = room.posted
      .slice(room.posted.findLastIndex((sent) => sent.at <= now - WINDOW) + 1)
      .filter((sent) => sent.from.id === from.id);
    const last = recent.findLast((sent) => sent.channelId === channelId);
    const limit = room.verified.has(from.id) ? 7500 : privileged ? 100 : 20;
    if (recent.length >= limit) silencedUntil.set(from.id, now + SILENCED_FOR);
    if (now < (silencedUntil.get(from.id) ?? 0)) return 'msg_ratelimit';
    if (!privileged && last && now - last.at < 1000) return 'msg_ratelimit';
    return last?.text === text ? 'msg_duplicate' : null;
  }

  const room: ChatRoom = Object.assign(new EventEmitter<{ message: [SimMessage] }>(), {
    posted: [],
    dropped: [],
    banned: new Set<string>(),
    timedOut: new Set<string>(),
    modes: new Map<string, never>(),
    moderators: new Set<string>(),
    verified: new Set<string>(),
    find(id: string) {
      const message = messages.get(id);
      return message && messages.has(rootOf(message).id) ? message : undefined;
    },
    remove: ({ id }: SimMessage) => void messages.delete(id),
    forget() {
      messages.clear();
      room.posted = [];
    },

    say: (channel: string, login: string, text: string, options: SayOptions = {}) =>
      publish({
        channelId: world.user(channel).id,
        from: world.user(login),
        text,
        badges: options.badges ?? [],
        parent: options.replyTo ?? null,
        sourceId: options.sharedFrom === undefined ? null : world.user(options.sharedFrom).id,
      }),

    post(channelId: string, from: SimUser, text: string, parent: SimMessage | null) {
      const drop = dropFor(channelId, from, text);
      if (drop) {
        room.dropped.push(drop);
        return drop;
      }
      const message = publish({ channelId, from, text, badges: [], parent, sourceId: null });
      room.posted.push(message);
      return message;
    },
  });
  return room;
}
