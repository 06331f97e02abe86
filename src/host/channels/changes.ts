// Brings the channels that are loaded here up to date with what has changed, here or elsewhere.
import type { Change } from '../../app/running-channel.ts';
import { createQueue, workThrough } from '../../core/base/concurrency.ts';
import type { MemberChannel, Shared } from './member.ts';

/** Enough to share their queries, and few enough for chat to get between. */
const FOLLOWED_AT_ONCE = 10;

export interface Changes {
  /** Tells all instances. Resolves once this one has followed. */
  changed(ids: string[] | 'all', change: Change): Promise<void>;
  /** Resolves once no change to many channels is left to follow. */
  caughtUp(): Promise<void>;
}

interface Loaded {
  ids(): string[];
  settled(id: string): Promise<MemberChannel | undefined>;
}

export function followChanges(shared: Shared, loaded: Loaded): Changes {
  const { bus, instanceId, signal, onFailure } = shared;
  const inTurn = createQueue();

  async function follow(id: string, change: Change): Promise<[]> {
    await (await loaded.settled(id))?.running.follow(change).catch(onFailure);
    return [];
  }

  async function followAll(ids: string[] | 'all', change: Change): Promise<void> {
    if (ids !== 'all' && ids.length === 1) {
      await follow(ids.join(), change);
      return;
    }
    if (ids === 'all') await shared.sharedScan.reload().catch(onFailure);
    await inTurn(() =>
      workThrough(ids === 'all' ? loaded.ids() : ids, FOLLOWED_AT_ONCE, (id) => follow(id, change)),
    );
  }

  bus.onMessage((message) => {
    if (message.kind !== 'changed' || message.from === instanceId) return;
    void followAll(message.channelIds, message.change);
  });
  bus.onReconnect(() => {
    void followAll('all', 'vote');
    void followAll('all', 'stored');
  });

  return {
    caughtUp: () => inTurn(() => Promise.resolve()),
    changed(channelIds, change) {
      signal({ kind: 'changed', channelIds, change });
      return followAll(channelIds, change);
    },
  };
}
