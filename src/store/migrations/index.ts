import type { Kysely } from 'kysely';
import { up as initial } from './001-initial.ts';
import { up as votesAndAudit } from './002-votes-and-audit.ts';
import { up as hosting } from './003-hosting.ts';
import { up as streamLogs } from './004-stream-logs.ts';
import { up as memberUpkeep } from './005-member-upkeep.ts';
import { up as interests } from './006-interests.ts';

export type Migration = (db: Kysely<unknown>) => Promise<void>;

/** A database's version is how many of these it has had. Never change or reorder a released one. */
export const MIGRATIONS: readonly Migration[] = [
  initial,
  votesAndAudit,
  hosting,
  streamLogs,
  memberUpkeep,
  interests,
];
