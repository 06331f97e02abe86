import { z } from 'zod';
import type { ChatMessage } from '../../core/chat/messages.ts';
import { emotesAmong } from '../chat/emotes.ts';
import { roleOf } from '../chat/roles.ts';

export const CHAT_MESSAGE = 'channel.chat.message';
export const STREAM_ONLINE = 'stream.online';
export const SHARD_DISABLED = 'conduit.shard.disabled';
export const USER_REVOKED = 'user.authorization.revoke';

export type ConduitEvent =
  | { kind: 'chat'; channelId: string; readerId: string | undefined; message: ChatMessage }
  | { kind: 'went-live'; channelId: string }
  | { kind: 'shard-disabled' }
  | { kind: 'user-revoked'; userId: string }
  /** `channelId` is null for a subscription of the application itself. */
  | { kind: 'subscription-revoked'; channelId: string | null; reason: string };

const envelope = z.object({
  subscription: z.object({
    type: z.string(),
    status: z.string().default(''),
    condition: z
      .object({ broadcaster_user_id: z.string(), user_id: z.string() })
      .partial()
      .optional(),
  }),
  event: z.unknown().optional(),
});

const chatEvent = z.object({
  broadcaster_user_id: z.string(),
  chatter_user_id: z.string(),
  message_id: z.string(),
  message: z.object({
    text: z.string(),
    fragments: z.array(z.object({ type: z.string(), text: z.string() })).nullish(),
  }),
  badges: z.array(z.object({ set_id: z.string() })).nullish(),
  reply: z.unknown().optional(),
  source_broadcaster_user_id: z.string().nullish(),
});

function chatOf(event: z.infer<typeof chatEvent>, readerId: string | undefined): ConduitEvent {
  const channelId = event.broadcaster_user_id;
  const badges = (event.badges ?? []).map((badge) => badge.set_id);
  const message = {
    id: event.message_id,
    userId: event.chatter_user_id,
    role: event.chatter_user_id === channelId ? 'broadcaster' : roleOf(badges),
    text: event.message.text,
    emotes: emotesAmong(event.message.fragments),
    isReply: Boolean(event.reply),
    fromOtherChannel: (event.source_broadcaster_user_id ?? channelId) !== channelId,
  } as const;
  return { kind: 'chat', channelId, readerId, message };
}

/** The same payload comes by socket and by webhook. Null for one that is of no use to us. */
export function eventOf(messageType: string, payload: unknown): ConduitEvent | null {
  const { data } = envelope.safeParse(payload);
  if (!data) return null;
  const { type, status, condition } = data.subscription;
  if (messageType === 'revocation') {
    return {
      kind: 'subscription-revoked',
      channelId: condition?.broadcaster_user_id ?? null,
      reason: status,
    };
  }
  if (messageType !== 'notification') return null;
  if (type === SHARD_DISABLED) return { kind: 'shard-disabled' };
  if (type === STREAM_ONLINE && condition?.broadcaster_user_id) {
    return { kind: 'went-live', channelId: condition.broadcaster_user_id };
  }
  if (type === USER_REVOKED) {
    const user = z.object({ user_id: z.string() }).safeParse(data.event).data;
    return user ? { kind: 'user-revoked', userId: user.user_id } : null;
  }
  const chat = type === CHAT_MESSAGE ? chatEvent.safeParse(data.event).data : undefined;
  return chat ? chatOf(chat, condition?.user_id) : null;
}
