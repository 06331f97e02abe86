// The sum of what the subjects need. What belongs to a streamer is reached through their channel.
import type { AuditLog } from '../core/access/audit.ts';
import type { SecretStore } from '../core/access/secrets.ts';
import type { AdviceStore } from '../core/advice/advice-store.ts';
import type { OwnLibrary } from '../core/library/library-store.ts';
import type { StreamLogStore } from '../core/my-streams/stream-log.ts';

export interface ChannelStore extends OwnLibrary, StreamLogStore {
  secrets: SecretStore;
  audit: AuditLog;
}

export interface Store extends AdviceStore {
  channel(id: string): ChannelStore;
}
