// What the rest of the program needs from storage. What belongs to a streamer is reached through
// their channel; what describes Twitch is shared.
import type { CommandSettings } from './command-settings.ts';
import type { Figures } from './figures.ts';
import type { OwnedGame } from './library.ts';
import type { Match } from './matching/match.ts';
import type { HourlyScores } from './outlook.ts';
import { Problem } from './problem.ts';
import type { VoteResult } from './show/ballot-box.ts';
import type { SourceReport } from './status-view.ts';
import type { Category } from './twitch.ts';

/** The `language` of figures that count every stream. */
export const ALL_LANGUAGES = '';

/** A category's live streams at one moment. */
export interface Reading {
  categoryId: string;
  takenAt: number;
  /** Most viewers first. */
  viewerCounts: number[];
}

export interface Sample extends Figures {
  takenAt: number;
}

export interface CategorySample extends Sample {
  categoryId: string;
}

export interface HistoryTotals {
  snapshots: number;
  liveSnapshots: number;
  peakViewers: number;
  /** Summed over the snapshots. */
  viewers: number;
  streams: number;
}

export interface OwnStream {
  categoryId: string;
  takenAt: number;
  viewers: number;
  language: string;
  /** By language, the category's figures without this stream. Empty when it was in no measured list. */
  rivals: Partial<Record<string, Figures>>;
}

export interface CategoryStore {
  save(categories: readonly Category[]): Promise<void>;
  get(ids: readonly string[]): Promise<Map<string, Category>>;
}

/** The latest reading of each category. */
export interface ReadingStore {
  save(language: string, readings: readonly Reading[]): Promise<void>;
  get(language: string, categoryIds: readonly string[]): Promise<Map<string, Reading>>;
}

export interface HistoryStore {
  /** Skips a sample whose category already has one in the same interval. Returns how many it kept. */
  add(language: string, samples: readonly CategorySample[], interval: number): Promise<number>;
  /** Categories with no history are left out. */
  totals(language: string, categoryIds: readonly string[]): Promise<Map<string, HistoryTotals>>;
  /** Up to but without `endHour`. Categories with no history then are left out. */
  hourlyScores(
    language: string,
    categoryIds: readonly string[],
    firstHour: number,
    endHour: number,
  ): Promise<Map<string, HourlyScores>>;
  /** Oldest first. */
  samples(language: string, categoryId: string, after: number, until: number): Promise<Sample[]>;
  lastSamples(
    language: string,
    categoryIds: readonly string[],
    until: number,
  ): Promise<Map<string, Sample>>;
  categoryIds(language: string): Promise<string[]>;
  /** Oldest first, a day at a time. */
  everything(): AsyncIterable<(CategorySample & { language: string })[]>;
}

export interface StoredSource {
  id: string;
  games: OwnedGame[];
}

/** What the streamer has decided about a game. */
export interface GameMarks {
  /** Wins over what the launcher or the store says, either way. */
  hidden?: boolean;
  skippedUntil?: number;
  reviewed?: true;
}

/** Small facts of a channel, each stored whole under its name. */
export interface ChannelRecords {
  lastScan: {
    takenAt: number;
    previousRanks: Record<string, number>;
    complete: boolean;
    language: string;
  };
  /** The streamer's stream when they were last looked for; null when they were not live. */
  live: OwnStream | null;
  sourceReports: SourceReport[];
  /** The games of files that were given to the dashboard, by file name. */
  uploads: [name: string, games: OwnedGame[]][];
  commands: Partial<Record<string, Partial<CommandSettings>>>;
  lastVote: VoteResult;
  /** Where the bot last listened, for commands that run beside it. */
  origin: string;
  /** A server's own: its conduit, the one that its own subscriptions are on, and its duties. */
  conduit: string;
  watchedConduit: string;
  unmeasured: string[];
  [duty: `done:${string}`]: number;
  /** By `gameKey`. */
  marks: Partial<Record<string, GameMarks>>;
}

export type AuditAction =
  | 'sign-in'
  | 'sign-out'
  | 'settings'
  | 'commands'
  | 'library'
  | 'rescan'
  | 'vote'
  | 'pulse-reset'
  | 'switch'
  | 'rotate';

export interface AuditEntry {
  at: number;
  action: AuditAction;
  /** Never a secret, and never a viewer's name or text. */
  detail: string;
  from: 'dashboard' | 'chat' | 'trigger' | 'command line';
  requestId?: string;
}

export interface AuditLog {
  add(entry: AuditEntry): Promise<void>;
  /** Newest first. */
  list(): Promise<AuditEntry[]>;
}

export class UnreadableSecret extends Problem {}

/** Encrypted at rest. */
export interface SecretStore {
  /** Rejects with `UnreadableSecret` when the key is not the one that the value was stored with. */
  get(name: string): Promise<string | null>;
  set(name: string, value: string): Promise<void>;
  delete(name: string): Promise<void>;
  /** Deletes the values that the key cannot open. Returns how many there were. */
  deleteUnreadable(): Promise<number>;
}

export interface ChannelStore {
  sources(): Promise<StoredSource[]>;
  /** Sources that are not in the list are forgotten. */
  replaceSources(sources: readonly StoredSource[]): Promise<void>;
  /** By `gameKey`. */
  matches(): Promise<Map<string, Match>>;
  /** A match that the streamer chose is replaced only by another that they chose. */
  saveMatches(matches: ReadonlyMap<string, Match>): Promise<void>;
  forgetMatches(gameKeys: readonly string[]): Promise<void>;
  /** Oldest first. */
  ownStreams(since: number): Promise<OwnStream[]>;
  addOwnStream(stream: OwnStream): Promise<void>;
  record<K extends keyof ChannelRecords>(name: K): Promise<ChannelRecords[K] | null>;
  saveRecord<K extends keyof ChannelRecords>(name: K, value: ChannelRecords[K]): Promise<void>;
  secrets: SecretStore;
  audit: AuditLog;
}

export interface Store {
  categories: CategoryStore;
  readings: ReadingStore;
  history: HistoryStore;
  channel(id: string): ChannelStore;
  /** Deletes figures from before the time. */
  prune(before: number): Promise<void>;
  /** Runs the work while no other process or caller holds the lock of that name. */
  withLock: <T>(name: string, work: () => Promise<T>) => Promise<T>;
}
