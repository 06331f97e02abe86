import type { Advice } from '../advice/advice.ts';
import { isoTime, MINUTE, SECOND, type Cancel, type Clock } from '../base/clock.ts';
import { createQueue } from '../base/concurrency.ts';
import { variable, type Observable } from '../base/observable.ts';
import type { Records } from '../base/storage.ts';
import type { Spoken } from '../chat/spoken.ts';
import { ChatRefusal } from '../language/chat-refusal.ts';
import { throttle } from '../pacing/throttle.ts';
import { categoryView } from '../views/category-view.ts';
import type { VoteView } from '../views/vote-view.ts';
import {
  LAST_VOTE,
  outcomeOf,
  type BallotBox,
  type Vote,
  type VoteCount,
  type VoteResult,
} from './ballot-box.ts';
import { ballotReader, type BallotReader } from './ballots.ts';

export const VOTE_SECONDS = { least: 5, most: 1800 };
/** A result that comes later, after a long stop or a night's sleep, is neither told nor acted on. */
export const NEWS_FOR = 5 * MINUTE;
const FEWEST_OPTIONS = 2;

export type VoteEvent = { kind: 'opened'; vote: Vote } | { kind: 'closed'; result: VoteResult };

export interface Voting {
  view: Observable<VoteView>;
  /** What this process has done, for it to announce. */
  events: Observable<VoteEvent | null>;
  /** Rejects with a `ChatRefusal`. */
  open(seconds?: number): Promise<void>;
  end(how: 'count' | 'cancel'): Promise<void>;
  /** Counts the message if it is the number or the name of an option. */
  hear(voterId: string, message: Spoken): void;
  /** Catches up with the ballot box: after a restart, or after another process has used it. */
  sync(): Promise<void>;
  stop(): void;
}

export interface VotingParts {
  box: BallotBox;
  channel: Records;
  advice: Observable<Advice>;
  settings: () => { options: number; seconds: number };
  clock: Clock;
  /** Tells other processes that share the box. */
  onChange: () => void;
  onFailure: (error: unknown) => void;
}

function voteView(
  state: VoteCount | VoteResult | null,
  { categories, settings }: Advice,
): VoteView {
  const result = state && 'outcome' in state ? state : null;
  const showable = state?.options.every(({ id }) =>
    categories.some((category) => category.id === id),
  );
  return {
    open: state !== null && result === null,
    options:
      showable && state
        ? state.options.map((game, index) => ({
            ...categoryView(game),
            votes: state.votes[index] ?? 0,
          }))
        : [],
    openedAt: state && isoTime(state.openedAt),
    endsAt: state && isoTime(state.endsAt),
    outcome: result && (showable ? result.outcome : 'cancelled'),
    winner: showable ? (result?.winner ?? null) : null,
    simulated: settings.simulated,
  };
}

export function createVoting({
  box,
  channel,
  advice,
  settings,
  clock,
  onChange,
  onFailure,
}: VotingParts): Voting {
  const view = variable(voteView(null, advice.get()));
  const events = variable<VoteEvent | null>(null);
  const inTurn = createQueue();
  let running: { openedAt: number; read: BallotReader; cancelEnd: Cancel } | null = null;
  let latest: VoteCount | VoteResult | null = null;

  const show = throttle(clock, () => view.set(voteView(latest, advice.get())), onFailure);
  const recount = throttle(clock, () => sync().then(onChange), onFailure);

  function follow(vote: Vote | null): void {
    if (running?.openedAt === vote?.openedAt) return;
    running?.cancelEnd();
    running = vote && {
      openedAt: vote.openedAt,
      read: ballotReader(vote.options),
      cancelEnd: clock.after(
        Math.max(0, vote.endsAt - clock.now()),
        () => void close('count').catch(onFailure),
      ),
    };
  }

  const sync = (): Promise<void> =>
    inTurn(async () => {
      const open = await box.count();
      follow(open);
      latest = open ?? (await channel.record(LAST_VOTE));
      show();
    });

  async function close(how: 'count' | 'cancel'): Promise<boolean> {
    const count = await box.close();
    if (!count) return false;
    const outcome =
      how === 'count' ? outcomeOf(count.votes) : ({ outcome: 'cancelled', winner: null } as const);
    const result = { ...count, ...outcome, endsAt: Math.min(count.endsAt, clock.now()) };
    await channel.saveRecord(LAST_VOTE, result);
    await sync();
    onChange();
    if (clock.now() - result.endsAt < NEWS_FOR) events.set({ kind: 'closed', result });
    return true;
  }

  // Hiding a game takes it off the screen at once, and a vote cannot go on with an option missing.
  const stopWatching = advice.onChange((changed) => {
    if (!latest || voteView(latest, changed).options.length > 0) return;
    show();
    if (running) close('cancel').catch(onFailure);
  });

  return {
    view,
    events,
    sync,

    async open(seconds = settings().seconds) {
      const options = advice
        .get()
        .ranking.slice(0, settings().options)
        .map(({ category: { id, name, boxArtUrl } }) => ({ id, name, boxArtUrl }));
      if (options.length < FEWEST_OPTIONS) {
        throw advice.get().starredIds
          ? new ChatRefusal('refusal.tooFewStarred', 'Star more games, or turn STARRED_ONLY off.')
          : new ChatRefusal('refusal.tooFewGames', 'Add games, or wait for the next scan.');
      }
      const vote = { options, openedAt: clock.now(), endsAt: clock.now() + seconds * SECOND };
      if (!(await box.open(vote))) {
        throw new ChatRefusal('refusal.voteOpen', 'End or cancel it first.');
      }
      await sync();
      onChange();
      events.set({ kind: 'opened', vote });
    },

    async end(how) {
      if (!(await close(how))) throw new ChatRefusal('refusal.noVote', 'Open one first.');
    },

    hear(voterId, message) {
      const option = running?.read(message);
      if (option !== undefined) box.cast(voterId, option).then(recount, onFailure);
    },

    stop() {
      stopWatching();
      follow(null);
    },
  };
}
