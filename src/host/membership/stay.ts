// A member's stay lasts until they leave or are paused. Work that was begun in it ends with it, at
// its next step, even when they have joined again by then.
import type { Clock } from '../../core/base/clock.ts';
import type { Bus } from '../../store/redis/bus.ts';
import type { Instance } from '../instance.ts';
import type { Signal } from '../signals.ts';

export class StayEnded extends Error {}

/** Gives a check, which throws `StayEnded` once the member's present stay is over. */
export type WatchStay = (channelId: string) => () => void;

export function watchStays(bus: Pick<Bus<Signal>, 'onMessage'>): WatchStay {
  const endings = new Map<string, Signal>();
  bus.onMessage((signal) => {
    if (signal.kind === 'left' || signal.kind === 'paused') endings.set(signal.channelId, signal);
  });
  return (channelId) => {
    const before = endings.get(channelId);
    return () => {
      if (endings.get(channelId) === before) return;
      throw new StayEnded(`Work for channel ${channelId} was cancelled: it left or was paused.`);
    };
  };
}

/** For an object whose methods, and those of its parts, all return promises. */
const checking = <T extends object>(check: () => void, target: T): T =>
  new Proxy(target, {
    get(_, name) {
      const value: unknown = Reflect.get(target, name);
      if (typeof value === 'object' && value !== null) return checking(check, value);
      if (typeof value !== 'function') return value;
      return async (...args: unknown[]): Promise<unknown> => {
        check();
        return (await Reflect.apply(value, target, args)) as unknown;
      };
    },
  });

/** The same parts for one member's work. No download begins on `downloadClock` after the stay. */
export function duringStay<Parts extends Instance>(
  parts: Parts,
  channelId: string,
): Parts & { downloadClock: Clock } {
  const { store, twitch, clock } = parts;
  const check = parts.watchStay(channelId);
  const channel = (id: string) =>
    id === channelId ? checking(check, store.channel(id)) : store.channel(id);
  return {
    ...parts,
    store: { ...store, channel },
    twitch: {
      ...twitch,
      storeIds: {
        covers: (game) => twitch.storeIds.covers(game),
        link: (games) => checking(check, twitch.storeIds).link(games),
      },
    },
    downloadClock: {
      now: () => clock.now(),
      after(delay, callback) {
        check();
        return clock.after(delay, callback);
      },
    },
  };
}
