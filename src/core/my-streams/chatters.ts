// Counting distinct chatters. Who they are is never written to the database.
import { MINUTE, type Clock } from '../base/clock.ts';
import type { ChatMessage } from '../chat/messages.ts';

export interface Heard {
  count: number;
  /** Since when the counter has been listening. Another counter does not know whom this one heard. */
  since: number;
}

/** A count that misses more of a game than this is not that game's count. */
export const MAY_MISS = 5 * MINUTE;

/** Not the streamer, not the bot, and not somebody in another channel of a shared chat. */
export const isChatter = ({ userId, role, fromOtherChannel }: ChatMessage, botId: string) =>
  !fromOtherChannel && role !== 'broadcaster' && userId !== botId;

export interface ChatterCounter {
  hear(userId: string): void;
  setListening(listening: boolean): void;
  /** Null while chat is not heard. Forgets those who last chatted before that time. */
  from(time: number): Heard | null;
}

export function chatterCounterInMemory(clock: Clock): ChatterCounter {
  const lastHeard = new Map<string, number>();
  let since = 0;
  let deafSince: number | null = -Infinity;
  return {
    hear: (userId) => void lastHeard.set(userId, clock.now()),
    setListening(listening) {
      if (listening && deafSince !== null && clock.now() - deafSince > MAY_MISS) {
        since = clock.now();
      }
      deafSince = listening ? null : (deafSince ?? clock.now());
    },
    from(time) {
      for (const [userId, at] of lastHeard) if (at < time) lastHeard.delete(userId);
      return deafSince === null ? { count: lastHeard.size, since } : null;
    },
  };
}
