// What the routes need of a running channel.
import type { AuditEntry, AuditLog } from '../core/access/audit.ts';
import type { Link } from '../core/access/links.ts';
import type { AdviceStore } from '../core/advice/advice-store.ts';
import type { Starred } from '../core/advice/restar.ts';
import type { Withheld } from '../core/advice/withhold.ts';
import type { Clock } from '../core/base/clock.ts';
import type { ChatCommands } from '../core/chat/command-settings.ts';
import type { Collector } from '../core/collector/collector.ts';
import type { MyStreamsStore } from '../core/my-streams/load-streams.ts';
import type { StreamSlot } from '../core/planning/stream-schedule.ts';
import type { Pulse } from '../core/show/pulse.ts';
import type { Switching } from '../core/show/switching.ts';
import type { Voting } from '../core/show/voting.ts';
import type { StatusView } from '../core/status/status-view.ts';
import type { CategoryDirectory } from '../core/twitch/categories.ts';
import type { AddedFileView } from '../core/views/added-file-view.ts';
import type { DemoRole } from '../core/views/demo-chat-view.ts';
import type { LinksView } from '../core/views/links-view.ts';
import type { SettingView } from '../core/views/setting-view.ts';

export interface ChannelControls {
  id: string;
  store: AdviceStore & MyStreamsStore;
  auditLog: Pick<AuditLog, 'list'>;
  clock: Clock;
  collector: Collector;
  categories: CategoryDirectory;
  commands: ChatCommands;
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
    list(): LinksView;
    rotate(link: Link): Promise<void>;
    /** `origin` is where another machine has reached the bot, and so where its OBS will. */
    launcher(options: URLSearchParams, origin?: string): string;
  };
  uploads: {
    add(name: string, bytes: Buffer): Promise<AddedFileView>;
    remove(name: string): Promise<void>;
  };
  /** Asks Twitch. Null when the channel has none. */
  channelLanguage: () => Promise<string | null>;
  status(): Promise<StatusView>;
  /** Sends it to the open dashboards. */
  showStatus: () => void;
  /** Chat's answer as one line. */
  text(answer: 'bestgame' | 'opportunities'): string;
  /** Shows everywhere that games were marked or matched. Told the only change, it is quick. */
  libraryChanged(only?: Withheld | Starred): Promise<void>;
  audit(entry: Omit<AuditEntry, 'at'>): void;
  /** Only the demo has it. */
  sayInChat?: (text: string, role: DemoRole) => void;
}
