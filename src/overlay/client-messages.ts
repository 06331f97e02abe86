import { z } from 'zod';
import { SECOND, timeLeft, type Clock } from '../core/clock.ts';
import type { ClientMessage, ErrorMessage, Topic } from './protocol.ts';

export const TOPICS = ['ranking', 'opportunities'] as const satisfies Topic[];

/** A larger message closes the socket. */
export const MOST_BYTES = 1024;
const WINDOW = 10 * SECOND;
const MOST_IN_WINDOW = 20;

const clientMessage = z.object({ type: z.literal('subscribe'), topics: z.array(z.enum(TOPICS)) });

function parse(text: string): ClientMessage | ErrorMessage {
  try {
    return clientMessage.parse(JSON.parse(text));
  } catch {
    const example = JSON.stringify({ type: 'subscribe', topics: TOPICS });
    return { type: 'error', code: 'bad_message', message: `Expected a message like ${example}.` };
  }
}

/** Reads what one client sends, within its rate limit. */
export function createClientReader(clock: Clock): (text: string) => ClientMessage | ErrorMessage {
  let window = { start: 0, messages: 0 };
  return (text) => {
    if (timeLeft(clock, window.start, WINDOW) === 0) window = { start: clock.now(), messages: 0 };
    if (++window.messages <= MOST_IN_WINDOW) return parse(text);
    const retryAfter = Math.ceil(timeLeft(clock, window.start, WINDOW) / SECOND);
    return { type: 'error', code: 'rate_limited', message: 'Too many messages.', retryAfter };
  };
}
