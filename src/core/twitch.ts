// What core needs from Twitch.
import type { OwnedGame } from './library.ts';
import { Problem } from './problem.ts';

export interface Category {
  id: string;
  name: string;
  boxArtUrl: string | null;
}

/** Names or ids in one request, and streams on one page. */
export const PAGE_SIZE = 100;

export interface CategoryDirectory {
  /** Exact names only. Of several categories with one name, Twitch returns just one. */
  byNames(names: readonly string[]): Promise<Category[]>;
  /** Categories whose names hold every word of the query, in no promised order. */
  search(query: string): Promise<Category[]>;
  byIds(ids: readonly string[]): Promise<Category[]>;
  /** A page of the categories that have streams, most viewers first. */
  live(cursor: string | null): Promise<{ categories: Category[]; cursor: string | null }>;
}

export interface LinkedGame {
  category: Category | null;
  adult: boolean;
}

/** What the stores' own ids lead to. A game is left out when that cannot be found out now. */
export type StoreIds = (games: readonly OwnedGame[]) => Promise<Map<OwnedGame, LinkedGame>>;

export interface LiveStream {
  userId: string;
  categoryId: string;
  viewers: number;
  language: string;
}

export interface StreamPage {
  streams: LiveStream[];
  /** Null on the last page. */
  cursor: string | null;
}

export interface StreamDirectory {
  /** One list for all the categories, most viewers first. */
  page(categoryIds: readonly [string, ...string[]], cursor: string | null): Promise<StreamPage>;
  /** The streams of those who are live. */
  ofUsers(userIds: readonly string[]): Promise<LiveStream[]>;
}

/** No request can succeed until the streamer acts, so there is no use in trying the next. */
export class SetupNeeded extends Problem {}

/** One request failed; the next may work. */
export class TwitchUnavailable extends Problem {}

/** Each further try would take as long. */
export class TwitchTimeout extends TwitchUnavailable {}

/** Failures in a row after which a job takes Twitch to be down and stops asking. */
const OUTAGE_FAILURES = 8;

export type Attempt<T> = { ok: true; value: T } | { ok: false; cause: TwitchUnavailable };
export type Attempter = <T>(request: () => Promise<T>) => Promise<Attempt<T>>;

/** For the many requests of one job: a failure costs only its own request, an outage no time. */
export function createAttempter(): Attempter {
  let failures: TwitchUnavailable[] = [];
  return async (request) => {
    const outage = failures[OUTAGE_FAILURES - 1];
    if (outage) return { ok: false, cause: outage };
    try {
      const value = await request();
      failures = [];
      return { ok: true, value };
    } catch (error) {
      if (!(error instanceof TwitchUnavailable)) throw error;
      failures.push(error);
      return { ok: false, cause: error };
    }
  };
}
