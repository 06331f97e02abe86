// The matching that a scan leaves to be done behind it.
import { SECOND, sleep, timeLeft, type Clock } from '../base/clock.ts';
import type { Queue } from '../base/concurrency.ts';
import type { Batch, MatchingWork } from '../library/match-library.ts';
import { gameKey, type OwnedGame } from '../library/owned-game.ts';
import type { TwitchUnavailable } from '../twitch/failures.ts';

/** Matching asks Twitch only while this share of the rate limit is left for scans. */
const LEFT_FOR_SCANS = 0.75;
const LOOK_AT_BUDGET_EVERY = SECOND / 4;
/** Each time, the advice is worked out again. */
const HAND_OVER_EVERY = 15 * SECOND;

export interface BacklogParts {
  clock: Clock;
  /** Twitch's bucket of requests; null until it has said. */
  budget: () => { limit: number; remaining: number } | null;
  /** Each batch waits its turn here. On a server, this decides between the channels. */
  inTurn: Queue;
  onProgress: (batch: Batch) => void;
  /** Gets the categories that batches have touched: now and then, and at the end. */
  onRevised: (categoryIds: string[]) => void;
  /** Gets why some titles were not looked up, if so. */
  onEnd: (failure: TwitchUnavailable | null) => void;
  onFailure: (error: unknown) => void;
}

export interface Backlog {
  /** Whether the game was waiting to be looked up when the last work was taken, and may still be. */
  has(game: OwnedGame): boolean;
  /** Takes the place of earlier work. Resolves as `onEnd` is called, and never rejects. */
  take(work: MatchingWork): Promise<TwitchUnavailable | null>;
  isWorking(): boolean;
  stop(): void;
}

export function createBacklog(parts: BacklogParts): Backlog {
  const { clock } = parts;
  const stopping = new AbortController();
  let batches: AsyncGenerator<Batch, void> | null = null;
  let unseen = new Set<string>();
  let working: Promise<TwitchUnavailable | null> | null = null;

  function isShort(): boolean {
    const budget = parts.budget();
    return budget !== null && budget.remaining < LEFT_FOR_SCANS * budget.limit;
  }

  async function pace(): Promise<void> {
    stopping.signal.throwIfAborted();
    while (isShort()) await sleep(clock, LOOK_AT_BUDGET_EVERY, stopping.signal);
  }

  async function workOff(): Promise<TwitchUnavailable | null> {
    const revised: string[] = [];
    let handedOverAt = -Infinity;
    let failure: TwitchUnavailable | null = null;
    function handOver(): void {
      handedOverAt = clock.now();
      parts.onRevised(revised.splice(0));
    }

    try {
      for (let current = batches; current; current = batches) {
        const next = await parts.inTurn(() => pace().then(() => current.next()));
        stopping.signal.throwIfAborted();
        if (next.done) {
          if (batches === current) batches = null;
          continue;
        }
        failure = next.value.failure ?? failure;
        revised.push(...next.value.categoryIds);
        parts.onProgress(next.value);
        if (revised.length > 0 && timeLeft(clock, handedOverAt, HAND_OVER_EVERY) === 0) handOver();
      }
    } catch (error) {
      parts.onFailure(error);
    }
    batches = working = null;
    unseen.clear();
    handOver();
    parts.onEnd(failure);
    return failure;
  }

  return {
    has: (game) => unseen.has(gameKey(game)),
    take(work) {
      if (!working && work.remaining() === 0) return Promise.resolve(null);
      unseen = new Set(work.unseen.map(gameKey));
      batches = work.batches(pace);
      return (working ??= workOff());
    },
    isWorking: () => working !== null,
    stop: () => stopping.abort(),
  };
}
