// The members' channels on this instance. Each is loaded once and kept, with its settings and its
// advice, until a signal says that something of it has changed.
import type { Change } from '../app/running-channel.ts';
import { UnreadableSecret } from '../core/access/secrets.ts';
import { createQueue, workThrough } from '../core/base/concurrency.ts';
import { unique } from '../core/base/lists.ts';
import type { Sharers } from '../core/measuring/save-snapshot.ts';
import { runMember, type MemberChannel, type Shared } from './member.ts';
import { StayEnded } from './stay.ts';

const LOADED_AT_ONCE = 2;

export interface LoadedMembers {
  /** Null for anybody who is not a member. */
  get(id: string): Promise<MemberChannel | null>;
  /** Only if it is loaded already. */
  peek(id: string): MemberChannel | undefined;
  loaded(): MemberChannel[];
  all(): Promise<MemberChannel[]>;
  sharers(): Promise<Sharers>;
  /** Here and on the other instances. */
  changed(ids: string[] | 'all'): void;
}

export function keepMembersLoaded(shared: Shared): LoadedMembers {
  const { store, bus, hub, instanceId, telemetry, onFailure } = shared;
  const loading = new Map<string, Promise<MemberChannel | null>>();
  const ready = new Map<string, MemberChannel>();
  const inTurn = createQueue();

  async function load(id: string): Promise<MemberChannel | null> {
    if (!(await store.members.get(id))) return null;
    const member = await runMember(shared, id).catch((error: unknown) => {
      if (error instanceof UnreadableSecret || error instanceof StayEnded) return null;
      throw error;
    });
    if (member) ready.set(id, member);
    return member;
  }

  function get(id: string): Promise<MemberChannel | null> {
    const known = ready.get(id);
    telemetry.cache('channels', Number(Boolean(known)), Number(!known));
    if (known) return Promise.resolve(known);
    if (!/^\w{1,40}$/.test(id)) return Promise.resolve(null);
    const pending = loading.get(id) ?? load(id).finally(() => loading.delete(id));
    loading.set(id, pending);
    return pending;
  }

  /** A channel that is still loading may have read what has just changed. */
  const settled = async (id: string): Promise<MemberChannel | undefined> =>
    (await loading.get(id)?.catch(() => null)) ?? ready.get(id);

  async function follow(id: string, change: Change): Promise<void> {
    await (await settled(id))?.running.follow(change).catch(onFailure);
  }

  function followAll(ids: string[] | 'all', change: Change): void {
    const wanted = ids === 'all' ? [...ready.keys(), ...loading.keys()] : ids;
    // Many channels go one at a time, so that chat is answered in between.
    if (wanted.length === 1) void follow(wanted.join(), change);
    else for (const id of wanted) void inTurn(() => follow(id, change));
  }

  async function drop(id: string): Promise<void> {
    const member = await settled(id);
    ready.delete(id);
    member?.running.stop();
    member?.outbox.close();
    hub.forget(id);
  }

  async function all(): Promise<MemberChannel[]> {
    const ids = new Set((await store.members.list()).map(({ id }) => id));
    for (const id of ready.keys()) {
      if (!ids.has(id) && !(await store.members.get(id))) await drop(id);
    }
    await workThrough(
      [...ids].filter((id) => !ready.has(id)),
      LOADED_AT_ONCE,
      (id) =>
        get(id)
          .catch(onFailure)
          .then(() => []),
    );
    return [...ready.values()];
  }

  bus.onMessage((signal) => {
    if (signal.kind === 'changed' && signal.from !== instanceId) {
      followAll(signal.channelIds, signal.change);
    }
    if (signal.kind === 'status') ready.get(signal.channelId)?.running.showStatus();
    if (signal.kind === 'signed-out') hub.evict(signal.channelId, 'dashboard');
    if (signal.kind === 'left' || signal.kind === 'paused') void drop(signal.channelId);
  });
  bus.onReconnect(() => {
    followAll('all', 'stored');
    followAll('all', 'vote');
    all().catch(onFailure);
  });

  return {
    get,
    all,
    peek: (id) => ready.get(id),
    loaded: () => [...ready.values()],
    sharers: async () => ({
      channels: new Map((await store.members.list()).map(({ id }) => [id, id])),
      languages: unique(
        [...ready.values()].map(({ channel }) => channel.collectorSettings().language),
      ),
    }),
    changed(channelIds) {
      followAll(channelIds, 'stored');
      shared.signal({ kind: 'changed', channelIds, change: 'stored' });
    },
  };
}
