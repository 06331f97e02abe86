import { SECOND } from '../base/clock.ts';

const FIRST_PAUSE = SECOND / 2;
const LONGEST_PAUSE = 15 * SECOND;

/** A connection that lasted this long was no part of a series of failures. */
export const STEADY_AFTER = 30 * SECOND;

/** Before connecting again. The jitter keeps many clients from all coming back at once. */
export const pauseAfter = (earlierFailures: number): number =>
  Math.min(FIRST_PAUSE * 2 ** earlierFailures, LONGEST_PAUSE) * (0.5 + Math.random() / 2);

/** Whether an HTTP failure may be over at the next try. */
export const isPassing = ({ status }: { status: number }): boolean =>
  status === 429 || status >= 500;
