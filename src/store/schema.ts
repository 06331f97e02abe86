// The tables as the latest migration leaves them. Times are milliseconds since the Unix epoch.
import type { Generated } from 'kysely';

/** A JSON text. */
type Json = string;

export interface Tables {
  categories: { id: string; name: string; box_art_url: string | null };
  readings: { language: string; category_id: string; taken_at: number; viewer_counts: Json };
  /** One row for each category and UTC day: its samples packed together, and their totals. */
  history_days: {
    language: string;
    category_id: string;
    day: number;
    snapshots: number;
    live_snapshots: number;
    peak_viewers: number;
    viewers: number;
    streams: number;
    /** Each hour's mean steady score, which is all that the outlook reads. */
    hours: Buffer;
    samples: Buffer;
  };
  library_sources: { channel_id: string; id: string; position: number; games: Json };
  matches: { channel_id: string; game_key: string; match: Json };
  own_streams: {
    channel_id: string;
    taken_at: number;
    category_id: string;
    viewers: number;
    language: string;
    rivals: Json;
  };
  stream_logs: { channel_id: string; first_seen_at: number; offline_at: number | null; log: Json };
  records: { channel_id: string; name: string; value: Json };
  secrets: { channel_id: string; name: string; sealed: string };
  votes: { channel_id: string; vote: Json; salt: string };
  ballots: { channel_id: string; voter: string; choice: number };
  audit: { channel_id: string; at: number; entry: Json };
  members: {
    channel_id: string;
    login: string | null;
    signed_in_at: number | null;
    validate_at: number | null;
    paused_at: number | null;
    pause_cause: string | null;
    conduit_id: string | null;
    bot_id: string | null;
    chat_problem: string | null;
    tried_at: number;
    failures: Generated<number>;
    subscribe_at: number | null;
  };
  interests: {
    channel_id: string;
    language: Generated<string>;
    /** Joined by commas. */
    category_ids: Generated<string>;
    complete: Generated<number>;
    changed_at: Generated<number>;
    read_at: Generated<number>;
  };
  sessions: { token_hash: string; channel_id: string; expires_at: number };
  relays: { token_hash: string; channel_id: string; id: string; name: string; games: Json };
}

/** Rows or ids in one statement: a millisecond or two of work. */
export const ROWS_AT_ONCE = 100;

/** Each table's primary key. */
export const KEYS = {
  categories: ['id'],
  readings: ['language', 'category_id'],
  history_days: ['language', 'category_id', 'day'],
  library_sources: ['channel_id', 'id'],
  matches: ['channel_id', 'game_key'],
  own_streams: ['channel_id', 'taken_at', 'category_id'],
  stream_logs: ['channel_id', 'first_seen_at'],
  records: ['channel_id', 'name'],
  secrets: ['channel_id', 'name'],
  votes: ['channel_id'],
  ballots: ['channel_id', 'voter'],
  audit: [],
  members: ['channel_id'],
  interests: ['channel_id'],
  sessions: ['token_hash'],
  relays: ['token_hash'],
} as const satisfies { [Name in keyof Tables]: (keyof Tables[Name])[] };

type SharedTable = 'categories' | 'readings' | 'history_days';
const SHARED_TABLES: readonly string[] = [
  'categories',
  'readings',
  'history_days',
] satisfies SharedTable[];

/** Every table whose rows belong to a channel, so that leaving cannot miss a new one. */
export const CHANNEL_TABLES = Object.keys(KEYS).filter(
  (name): name is Exclude<keyof Tables, SharedTable> => !SHARED_TABLES.includes(name),
);
