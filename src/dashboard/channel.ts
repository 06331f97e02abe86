// What the routes need of a running channel.
import type { Clock } from '../core/clock.ts';
import type { Collector } from '../core/collector/collector.ts';
import type { CommandBook } from '../core/command-settings.ts';
import type { Link } from '../core/links.ts';
import type { Pulse } from '../core/show/pulse.ts';
import type { Switching } from '../core/show/switching.ts';
import type { Voting } from '../core/show/voting.ts';
import type { StatusView } from '../core/status-view.ts';
import type { AuditEntry, Store } from '../core/store.ts';
import type { StreamSlot } from '../core/stream-schedule.ts';
import type { CategoryDirectory } from '../core/twitch.ts';
import type { LinksAnswer, SettingView } from './api-types.ts';

export interface DashboardChannel {
  id: string;
  store: Store;
  clock: Clock;
  collector: Collector;
  categories: CategoryDirectory;
  commands: CommandBook;
  voting: Voting;
  pulse: Pulse;
  switching: Switching;

  settings: {
    list(): SettingView[];
    /** Null puts a setting back to its default. Changes all or nothing. */
    update(changes: Record<string, string | null>): Promise<void>;
    schedule(): StreamSlot[];
  };
  links: {
    list(): LinksAnswer;
    rotate(link: Link): Promise<void>;
    launcher(options: URLSearchParams): string;
  };
  uploads: {
    /** Resolves with the number of games in the file, and what was left out of it. */
    add(name: string, bytes: Buffer): Promise<{ games: number; warnings: string[] }>;
    remove(name: string): Promise<void>;
  };
  status(): Promise<StatusView>;
  /** Sends it to the open dashboards. */
  showStatus: () => void;
  /** Chat's answer as one line. */
  text(answer: 'bestgame' | 'opportunities'): string;
  /** Shows everywhere that games were hidden, skipped or matched. */
  libraryChanged(): Promise<void>;
  audit(entry: Omit<AuditEntry, 'at'>): void;
  /** Only the demo has it. */
  sayInChat?: (text: string, role: 'viewer' | 'moderator' | 'broadcaster') => void;
}
