import type { Role } from '../core/chat.ts';
import type { Clock } from '../core/clock.ts';
import type { Collector } from '../core/collector/collector.ts';
import type { HistoryStore } from '../core/store.ts';
import type { Reply } from './reply.ts';

/** What commands may use. */
export interface CommandParts {
  collector: Pick<Collector, 'advice' | 'scan'>;
  history: HistoryStore;
  clock: Clock;
}

export interface Command {
  /** Without the `!`, in lower case. */
  name: string;
  /** The lowest role that may use it. */
  role: Role;
  /** `argument` is a viewer's text: look things up with it, never repeat it. Null says nothing. */
  run(argument: string): Reply | null | Promise<Reply | null>;
}

const ROLE_ORDER: readonly Role[] = ['viewer', 'vip', 'moderator', 'broadcaster'];

export const hasRole = (role: Role, needed: Role): boolean =>
  ROLE_ORDER.indexOf(role) >= ROLE_ORDER.indexOf(needed);
