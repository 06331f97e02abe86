import { recordName, type Records, type WithLock } from '../base/storage.ts';
import type { Match } from '../matching/match.ts';
import type { CategoryStore } from '../twitch/categories.ts';
import type { OwnedGame } from './owned-game.ts';

export interface StoredSource {
  id: string;
  games: OwnedGame[];
}

/** What the streamer has decided about a game. */
export interface GameMarks {
  /** Wins over what the launcher or the store says, either way. */
  hidden?: boolean;
  skippedUntil?: number;
  /** They want to play it. */
  starred?: boolean;
  reviewed?: true;
}

/** By `gameKey`: what was reviewed, and what earlier releases hid or skipped. See decisions.ts. */
export const MARKS = recordName<Partial<Record<string, GameMarks>>>('marks');

/** One streamer's games and their categories. */
export interface OwnLibrary extends Records {
  sources(): Promise<StoredSource[]>;
  /** Sources that are not in the list are forgotten. */
  replaceSources(sources: readonly StoredSource[]): Promise<void>;
  /** By `gameKey`: of these games, or else all. */
  matches(gameKeys?: readonly string[]): Promise<Map<string, Match>>;
  /** With `basedOn`, leaves alone each game whose stored match is no longer that one. */
  saveMatches(
    matches: ReadonlyMap<string, Match>,
    basedOn?: ReadonlyMap<string, Match | undefined>,
  ): Promise<void>;
  forgetMatches(gameKeys: readonly string[]): Promise<void>;
}

export interface LibraryStore {
  categories: CategoryStore;
  channel(id: string): OwnLibrary;
  withLock: WithLock;
}
