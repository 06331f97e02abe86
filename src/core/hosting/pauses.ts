// A member who cannot be served is paused: nothing runs for them, and their data is kept for a time.
import { DAY } from '../base/clock.ts';
import { Problem } from '../base/problem.ts';

export const KEPT_WHILE_PAUSED = 30 * DAY;

export type PauseCause = 'sign-in' | 'unlisted' | 'key';

export interface Pause {
  cause: PauseCause;
  at: number;
}

interface Explanation {
  toOperator: string;
  toMember: string;
  remedy: string;
}

export const PAUSE_CAUSES: Record<PauseCause, Explanation> = {
  'sign-in': {
    toOperator: 'Twitch no longer accepts its sign-in',
    toMember: 'Twitch no longer accepts your sign-in, as happens after a change of password.',
    remedy: 'Sign in again, and everything goes on as it was.',
  },
  unlisted: {
    toOperator: 'it is not in ALLOWED_CHANNELS',
    toMember: "Your channel is no longer on this server's list.",
    remedy: 'Ask its operator to add it, and everything goes on as it was.',
  },
  key: {
    toOperator: 'its sign-in was saved under another TOKEN_ENCRYPTION_KEY',
    toMember:
      "This server's encryption key has changed, so your sign-in, settings and links cannot be read.",
    remedy:
      'Sign in again. Your library and paired PCs stay; you will need to choose your settings and copy your links anew.',
  },
};

export const erasureTime = ({ at }: Pause): number => at + KEPT_WHILE_PAUSED;

const dayOf = (time: number): string =>
  new Date(time).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** What the member is told. `erasedAt` is null while no time runs. */
export function pauseNotice(cause: PauseCause, erasedAt: number | null): Problem {
  const { toMember, remedy } = PAUSE_CAUSES[cause];
  return new Problem(
    toMember,
    erasedAt === null
      ? remedy
      : `${remedy} If the channel is still paused on ${dayOf(erasedAt)}, its data is deleted.`,
  );
}
