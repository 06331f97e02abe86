// Who must leave how much of Twitch's bucket for the others. Every instance sees the same bucket in
// Twitch's answers, so this order holds across them.
import { SECOND } from '../../core/base/clock.ts';
import type { Lane } from '../../twitch/lanes.ts';
import { RESERVED } from '../../twitch/rate-budget.ts';

export const LEAVES = {
  /** Somebody is waiting for these. */
  measuring: 0.1,
  searching: 0.1,
  matching: 0.25,
  /** Whatever a channel's allowance does not cover. */
  beyond: 0.75,
};

/** Half the pace at which a bucket of 800 refills. */
const SURE_TURN_EVERY = 0.15 * SECOND;

/** The server's own work leaves room for rescans, but no number of them can stop it. */
export const SERVERS_LANE: Lane = {
  leaves: (sinceLastRequest) => (sinceLastRequest < SURE_TURN_EVERY ? LEAVES.matching : RESERVED),
};
