// The members' channels on this instance. One is loaded when something needs it here, and dropped
// soon after its last use. All that matters of it is in PostgreSQL and Redis.
import { UnreadableSecret } from '../../core/access/secrets.ts';
import { every, SECOND, sleep, timeLeft, type Cancel } from '../../core/base/clock.ts';
import { channelsWithOpenVote } from '../../store/redis/ballot-box.ts';
import { StayEnded } from '../membership/stay.ts';
import { followChanges, type Changes } from './changes.ts';
import { runMember, type MemberChannel, type Shared } from './member.ts';

/** Longer than a request waits for anything but a scan. */
const SLEEP_AFTER = 30 * SECOND;
/** A large library takes seconds to load, and so is kept for longer. */
const KEPT_FOR_A_GAME = 0.03 * SECOND;
const LOOK_EVERY = 5 * SECOND;
/** A visit waits this long for its matching, so that visits cannot pile channels up. */
const VISIT_WAITS = { atMost: 10 * SECOND, step: SECOND / 20 };

export const isChannelId = (text: string): boolean => /^\w{1,40}$/.test(text);

export interface LoadedMembers extends Changes {
  /** Wakes the channel. Null for anybody who is not a member. */
  get(id: string): Promise<MemberChannel | null>;
  /** The same for the server's own work, which is no reason to keep the channel. */
  visit(id: string, work: (member: MemberChannel) => Promise<void>): Promise<void>;
  /** Only if it is loaded already. */
  peek(id: string): MemberChannel | undefined;
  loaded(): MemberChannel[];
  /** Whether it is loaded, or is being loaded. */
  isAwake(id: string): boolean;
  /** Any instance may be sent a ballot, or be the last one left to close the vote. */
  wakeForVotes(): Promise<void>;
  stop: Cancel;
}

export function keepMembersLoaded(shared: Shared): LoadedMembers {
  const { store, redis, bus, hub, clock, telemetry, onFailure } = shared;
  const loading = new Map<string, Promise<MemberChannel | null>>();
  const ready = new Map<string, MemberChannel>();
  const usedAt = new WeakMap<MemberChannel, number>();

  async function load(id: string): Promise<MemberChannel | null> {
    if (!(await store.members.get(id))) return null;
    const member = await runMember(shared, id).catch((error: unknown) => {
      if (error instanceof UnreadableSecret || error instanceof StayEnded) return null;
      throw error;
    });
    if (member) ready.set(id, member);
    return member;
  }

  function open(id: string): Promise<MemberChannel | null> {
    const known = ready.get(id);
    telemetry.cache('channels', Number(Boolean(known)), Number(!known));
    if (known) return Promise.resolve(known);
    if (!isChannelId(id)) return Promise.resolve(null);
    const pending = loading.get(id) ?? load(id).finally(() => loading.delete(id));
    loading.set(id, pending);
    return pending;
  }

  async function get(id: string): Promise<MemberChannel | null> {
    const member = await open(id);
    if (member) usedAt.set(member, clock.now());
    return member;
  }

  /** A channel that is still loading may have read what has just changed. */
  const settled = async (id: string): Promise<MemberChannel | undefined> =>
    (await loading.get(id)?.catch(() => null)) ?? ready.get(id);

  function unload({ running }: MemberChannel): void {
    ready.delete(running.id);
    running.stop();
    hub.forget(running.id);
  }

  /** Replies that it still owes are sent all the same. */
  function unloadIfIdle(member: MemberChannel): void {
    const { id, voting, collector } = member.running;
    const isWatched = hub.overlays(id) > 0 || hub.hasDashboard(id) || voting.view.get().open;
    if (isWatched) usedAt.set(member, clock.now());
    if (ready.get(id) !== member || collector.isBusy()) return;
    const games = collector.advice.get().matchedIds.length;
    const keptFor = Math.max(SLEEP_AFTER, games * KEPT_FOR_A_GAME);
    if (timeLeft(clock, usedAt.get(member) ?? -Infinity, keptFor) === 0) unload(member);
  }

  async function dismiss(id: string): Promise<void> {
    const member = await settled(id);
    member?.outbox.close();
    if (member) unload(member);
  }

  async function wakeForVotes(): Promise<void> {
    for (const id of await channelsWithOpenVote(redis)) await get(id);
  }

  bus.onMessage((signal) => {
    if (signal.kind === 'status') ready.get(signal.channelId)?.running.showStatus();
    if (signal.kind === 'signed-out') hub.evict(signal.channelId, 'dashboard');
    if (signal.kind === 'left' || signal.kind === 'paused') void dismiss(signal.channelId);
    if (signal.kind === 'changed' && signal.change === 'vote' && signal.channelIds !== 'all') {
      for (const id of signal.channelIds) get(id).catch(onFailure);
    }
  });
  bus.onReconnect(() => {
    const dismissFormer = async (): Promise<void> => {
      for (const id of [...ready.keys()]) if (!(await store.members.get(id))) await dismiss(id);
    };
    Promise.all([wakeForVotes(), dismissFormer()]).catch(onFailure);
  });

  return {
    ...followChanges(shared, { settled, ids: () => [...ready.keys(), ...loading.keys()] }),
    get,
    wakeForVotes,
    peek: (id) => ready.get(id),
    loaded: () => [...ready.values()],
    isAwake: (id) => ready.has(id) || loading.has(id),
    stop: every(clock, LOOK_EVERY, () => ready.forEach(unloadIfIdle)),

    async visit(id, work) {
      const member = await open(id);
      if (!member) return;
      await work(member);
      const from = clock.now();
      while (member.running.collector.isBusy() && timeLeft(clock, from, VISIT_WAITS.atMost) > 0) {
        await sleep(clock, VISIT_WAITS.step);
      }
      unloadIfIdle(member);
    },
  };
}
