// Twitch remembers the bot's messages when Redis has lost them. The time of the last one tells a
// server that must wait from one that is new, or has been quiet.
import { SECOND, timeLeft, type Clock } from '../core/base/clock.ts';
import { recordName, type Records } from '../core/base/storage.ts';
import type { LastSpoken } from './redis/send-limit.ts';

/** A time a little ahead, so that not every message needs a write. */
const QUIET_FROM = recordName<number>('quietFrom');
const AHEAD = SECOND;

export function lastSpokenIn(
  records: Records,
  clock: Clock,
  onFailure: (error: unknown) => void,
): LastSpoken {
  let notedAt = -Infinity;
  return {
    note() {
      if (timeLeft(clock, notedAt, AHEAD) > 0) return;
      notedAt = clock.now();
      records.saveRecord(QUIET_FROM, notedAt + AHEAD).catch(onFailure);
    },
    async quietFor() {
      const stored = await records.record(QUIET_FROM).catch(() => clock.now());
      return Math.max(0, clock.now() - Math.max(stored ?? -Infinity, notedAt + AHEAD));
    },
  };
}
