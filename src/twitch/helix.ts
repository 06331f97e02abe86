// Helix calls, on twurple's single-request function. Its ApiClient is not used for these: one
// stuck request blocks its queue, it repeats a POST after a 5xx, and it spins on a bare 429.
import { callTwitchApiRaw, type TwitchApiCallOptions } from '@twurple/api-call';
import type { z } from 'zod';
import { SECOND, sleep, type Clock } from '../core/base/clock.ts';
import type { Telemetry } from '../core/base/telemetry.ts';
import { isPassing } from '../core/pacing/back-off.ts';
import { TwitchTimeout, TwitchUnavailable } from '../core/twitch/failures.ts';
import type { TokenSource } from './accounts.ts';
import { bodyOf, exchange, type Answer } from './http.ts';
import type { Lane } from './lanes.ts';
import type { OAuth } from './oauth.ts';
import { createRateBudget, ONLY_LANE, type RateBudget } from './rate-budget.ts';

export interface Helix {
  /** Tried again after a passing failure. */
  read<T>(url: string, query: TwitchApiCallOptions['query'], shape: z.ZodType<T>): Promise<T>;
  /** At once, and never tried again: the first try may have taken effect. */
  write<T>(request: TwitchApiCallOptions, shape: z.ZodType<T>): Promise<T>;
  /** Once, within the rate budget, with whatever Twitch answers. */
  paced(request: TwitchApiCallOptions): Promise<Answer>;
  budget: Pick<RateBudget, 'left'>;
  /** The same token and budget, for another asker. */
  inLane(lane: Lane): Helix;
}

export interface HelixParts {
  oauth: OAuth;
  clock: Clock;
  telemetry: Telemetry;
  /** Told by how much this PC's clock is ahead of Twitch's. */
  onSkew: (skew: number) => void;
  /** For the requests that name no other. */
  lane?: Lane;
  /** May stop a request by throwing. */
  beforeRequest?: () => void;
}

const RETRY_PAUSES = [SECOND / 4, SECOND];

/** Twitch counts each token's requests apart, so use one of these for each. */
export function createHelix(
  { oauth, clock, telemetry, onSkew, lane = ONLY_LANE, beforeRequest }: HelixParts,
  tokens: TokenSource,
): Helix {
  const budget = createRateBudget(clock);

  async function authorised(request: TwitchApiCallOptions): Promise<Answer> {
    const clientId = oauth.clientId();
    async function send(token: string): Promise<Answer> {
      beforeRequest?.();
      const sentAt = clock.now();
      let answer: Answer | undefined;
      try {
        answer = await exchange(clock, (signal) =>
          callTwitchApiRaw(request, clientId, token, undefined, { signal }),
        );
        const twitchTime = Date.parse(answer.headers.get('date') ?? '');
        if (twitchTime) onSkew(clock.now() - twitchTime);
        return answer;
      } finally {
        telemetry.helixRequest(request.url, answer?.status ?? 'failed', clock.now() - sentAt);
      }
    }
    const token = await tokens.current();
    const answer = await send(token);
    return answer.status === 401 ? send(await tokens.replace(token)) : answer;
  }

  const inLane = (own: Lane): Helix => ({
    budget,
    inLane,

    paced: (request) => budget.spend(own, () => authorised(request)),

    async read(url, query, shape) {
      const ask = (): Promise<Answer> => budget.spend(own, () => authorised({ url, query }));
      for (const [tries, pause] of RETRY_PAUSES.entries()) {
        const answer = await ask().catch((error: unknown) => {
          const hopeless = error instanceof TwitchTimeout && tries > 0;
          if (error instanceof TwitchUnavailable && !hopeless) return null;
          throw error;
        });
        if (answer && !isPassing(answer)) return bodyOf(answer, shape);
        await sleep(clock, pause);
      }
      return bodyOf(await ask(), shape);
    },

    write: async (request, shape) => bodyOf(await authorised(request), shape),
  });
  return inLane(lane);
}
