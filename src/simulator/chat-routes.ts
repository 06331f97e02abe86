import type { FastifyInstance } from 'fastify';
import type { ChatRoom } from './chat-room.ts';
import { userWithScope, type Gate } from './gate.ts';
import { paramOf, Refusal, requiredParam } from './requests.ts';

const LONGEST_MESSAGE = 500;

export function chatRoutes(app: FastifyInstance, room: ChatRoom, gate: Gate): void {
  app.post('/mock/chat/messages', (request, reply) => {
    const user = userWithScope(gate(request, reply, 'chat'), 'user:write:chat');
    if (requiredParam(request, 'sender_id') !== user.id) {
      throw new Refusal(401, 'The sender must be the user of the token');
    }
    const text = requiredParam(request, 'message');
    if (Array.from(text).length > LONGEST_MESSAGE)
      throw new Refusal(422, 'The message is too large');
    const parentId = paramOf(request, 'reply_parent_message_id');
    const parent = parentId === undefined ? null : room.find(parentId);
    if (parent === undefined) throw new Refusal(400, 'The parent message does not exist');

    const result = room.post(requiredParam(request, 'broadcaster_id'), user, text, parent);
    const outcome =
      typeof result === 'string'
        ? { message_id: '', is_sent: false, drop_reason: { code: result, message: result } }
        : { message_id: result.id, is_sent: true, drop_reason: null };
    return { data: [outcome] };
  });
}
