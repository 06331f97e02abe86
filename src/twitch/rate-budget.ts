import { MINUTE, SECOND, timeLeft, type Cancel, type Clock } from '../core/base/clock.ts';
import type { ApiBudget } from '../core/status/status-view.ts';
import type { Answer } from './http.ts';
import { createLines, type Lane } from './lanes.ts';

export interface RateBudget {
  /** Sends the request once Twitch's bucket has room for it, and its lane has the turn. */
  spend(lane: Lane, request: () => Promise<Answer>): Promise<Answer>;
  /** Null until Twitch has said. */
  left(): ApiBudget | null;
}

/** The part of the bucket that is left for subscribing to chat and for commands beside the bot. */
export const RESERVED = 0.05;

/** For a token that serves one channel. */
export const ONLY_LANE: Lane = { leaves: () => RESERVED };

/** Requests that leave together are answered together, and reading them all would hold up chat. */
const STAGGER = 5;
const LOOK_FOR_ROOM_EVERY = SECOND / 20;

/** Until the bucket is full again, by Twitch's own clock: the PC's may be wrong. */
function timeToReset(headers: Headers, now: number): number {
  const twitchNow = Date.parse(headers.get('date') ?? '') || now;
  const resetAt = Number(headers.get('ratelimit-reset')) * SECOND;
  return Math.min(Math.max(resetAt - twitchNow, SECOND), MINUTE + SECOND);
}

export function createRateBudget(clock: Clock): RateBudget {
  const lines = createLines();
  const sentAt = new WeakMap<Lane, number>();
  let bucket = { refused: false, seenAt: 0, refillTakes: 0 };
  let said: ApiBudget | null = null;
  let inFlight = 0;
  let stagger: NodeJS.Timeout | undefined;
  let cancelLook: Cancel | undefined;

  function learn({ status, headers }: Answer): void {
    const remaining = headers.get('ratelimit-remaining');
    if (remaining === null && status !== 429) return;
    const limit = Number(headers.get('ratelimit-limit'));
    if (limit > 0) said = { limit, remaining: Number(remaining) };
    bucket = {
      refused: status === 429,
      seenAt: clock.now(),
      refillTakes: timeToReset(headers, clock.now()),
    };
  }

  const untilFull = (): number => timeLeft(clock, bucket.seenAt, bucket.refillTakes);

  function left(): ApiBudget | null {
    if (!said) return null;
    // Twitch refills the bucket evenly.
    const missing = Math.ceil(((said.limit - said.remaining) * untilFull()) / bucket.refillTakes);
    return { ...said, remaining: said.limit - missing };
  }

  function hasRoom(lane: Lane): boolean {
    // After a refusal one request goes alone, and brings word of how much room there is.
    if (bucket.refused) return inFlight === 0 && untilFull() === 0;
    const now = left();
    const share = lane.leaves(Math.abs(clock.now() - (sentAt.get(lane) ?? -Infinity)));
    return !now || now.remaining - inFlight > Math.floor(now.limit * share);
  }

  function sendNext(): void {
    if (stagger && inFlight > 0) return;
    clearTimeout(stagger);
    stagger = undefined;
    if (lines.serveNext(hasRoom)) {
      stagger = setTimeout(() => {
        stagger = undefined;
        sendNext();
      }, STAGGER);
    } else if (!lines.isEmpty()) {
      cancelLook ??= clock.after(LOOK_FOR_ROOM_EVERY, () => {
        cancelLook = undefined;
        sendNext();
      });
    }
  }

  return {
    left,

    async spend(lane, request) {
      await new Promise<void>((resolve) => {
        lines.join(lane, () => {
          inFlight++;
          sentAt.set(lane, clock.now());
          resolve();
        });
        sendNext();
      });
      try {
        const answer = await request();
        learn(answer);
        return answer;
      } finally {
        inFlight--;
        sendNext();
      }
    },
  };
}
