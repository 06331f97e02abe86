import type { AuditAction } from '../core/access/audit.ts';
import type { Clock } from '../core/base/clock.ts';
import type { Log } from '../core/base/log.ts';
import type { Role } from '../core/chat/messages.ts';
import type { Collector } from '../core/collector/collector.ts';
import type { Phrasebook } from '../core/language/phrasebook.ts';
import type { Claims } from '../core/pacing/claims.ts';
import type { BestTimes } from '../core/views/best-times-view.ts';
import type { Pulse } from '../core/show/pulse.ts';
import type { Switching } from '../core/show/switching.ts';
import type { Voting } from '../core/show/voting.ts';
import type { Reply } from './reply.ts';

/** A command's `publicName`. */
export type NameOf = (id: string) => string | null;

/** What commands may use. */
export interface CommandParts {
  collector: Pick<Collector, 'advice' | 'scan' | 'rescanWait'>;
  bestTimes: (categoryId: string) => Promise<BestTimes>;
  nameOf: NameOf;
  /** In the channel's language, which can change at any time. */
  words: () => Phrasebook;
  voting: Voting;
  pulse: Pulse;
  switching: Switching;
  claims: Claims;
  clock: Clock;
  log: Log;
  audit: (action: AuditAction, detail?: string) => void;
}

export interface Command {
  description: string;
  /** The lowest role that may use it, unless the streamer chooses another. */
  role: Role;
  /** What a reply template may use, each with an example. */
  fields: Record<string, string>;
  /**
   * Both are a viewer's text: look things up with it, never repeat it. A command that acts takes the
   * `argument` as typed; one that only answers takes its `topic`. Null says nothing.
   */
  run(argument: string, topic: string): Reply | null | Promise<Reply | null>;
}

const ROLE_ORDER: readonly Role[] = ['viewer', 'vip', 'moderator', 'broadcaster'];

export const hasRole = (role: Role, needed: Role): boolean =>
  ROLE_ORDER.indexOf(role) >= ROLE_ORDER.indexOf(needed);
