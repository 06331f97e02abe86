// The server's own subscriptions: to its shards' deaths, and to users who disconnect it.
import { coalesce } from '../../core/base/concurrency.ts';
import { recordName } from '../../core/base/storage.ts';
import { conduitApi } from '../../twitch/conduit/api.ts';
import { SHARD_DISABLED, USER_REVOKED } from '../../twitch/conduit/events.ts';
import { HOST_CHANNEL, type Instance } from '../instance.ts';
import { failureOf } from './subscriptions.ts';

/** The conduit that they are on. */
const WATCHED_CONDUIT = recordName<string>('watchedConduit');

export interface ServerSubscriptions {
  mend(conduitId: string): void;
  onRevoked(): Promise<void>;
  /** Chat works without them. */
  problem(): string | null;
}

export function serverSubscriptions({ store, twitch, log }: Instance): ServerSubscriptions {
  const host = store.channel(HOST_CHANNEL);
  const api = conduitApi(twitch.helix.app);
  let conduitId = '';
  let problem: string | null = null;

  const mend = coalesce(
    async () => {
      const id = conduitId;
      if ((await host.record(WATCHED_CONDUIT)) !== id) {
        const client = { client_id: twitch.oauth.clientId() };
        await api.subscribe(id, SHARD_DISABLED, { ...client, conduit_id: id });
        await api.subscribe(id, USER_REVOKED, client);
        await host.saveRecord(WATCHED_CONDUIT, id);
      }
      problem = null;
    },
    (error) => {
      const next = failureOf('This server is not told when a streamer disconnects it.', error);
      if (next !== problem) log.warn(next);
      problem = next;
    },
  );

  return {
    mend(id) {
      conduitId = id;
      mend();
    },
    onRevoked: () => host.saveRecord(WATCHED_CONDUIT, ''),
    problem: () => problem,
  };
}
