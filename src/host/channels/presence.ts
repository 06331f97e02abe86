// How many overlays each channel has, on all instances together.
import { every, SECOND, timeLeft } from '../../core/base/clock.ts';
import { sum, unique } from '../../core/base/lists.ts';
import { throttle } from '../../core/pacing/throttle.ts';
import type { Instance } from '../instance.ts';
import type { Signal } from '../signals.ts';

type Counts = (Signal & { kind: 'presence' })['overlays'];

const ANNOUNCE_EVERY = 10 * SECOND;
/** An instance that has been silent for this long has died. */
const BELIEVED_FOR = 25 * SECOND;

export interface Presence {
  setOwn(channelId: string, all: number, pulse: number): void;
  overlays(channelId: string): number;
  showsPulse(channelId: string): boolean;
  /** The channels that have an overlay. */
  watched(): string[];
  /** Tells the others at once that its overlays are gone. */
  stop(): void;
}

export function trackPresence(
  { bus, signal, instanceId, clock, onFailure }: Instance,
  onChange: (channelId: string) => void,
): Presence {
  const own = new Map<string, [number, number]>();
  const others = new Map<string, { heardAt: number; counts: Partial<Counts> }>();
  let stopped = false;
  function tell(): void {
    if (!stopped) signal({ kind: 'presence', overlays: Object.fromEntries(own) });
  }
  const announce = throttle(clock, tell, onFailure);

  function hear(instance: string, counts: Counts | null): void {
    const before = others.get(instance)?.counts ?? {};
    if (counts) others.set(instance, { heardAt: clock.now(), counts });
    else others.delete(instance);
    for (const id of Object.keys({ ...before, ...counts })) {
      if (before[id]?.[0] !== counts?.[id]?.[0]) onChange(id);
    }
  }

  bus.onMessage((message) => {
    if (message.kind !== 'presence' || message.from === instanceId) return;
    if (!others.has(message.from)) announce();
    hear(message.from, message.overlays);
  });
  announce();
  const stopAnnouncing = every(clock, ANNOUNCE_EVERY, () => {
    announce();
    for (const [instance, { heardAt }] of others) {
      if (timeLeft(clock, heardAt, BELIEVED_FOR) === 0) hear(instance, null);
    }
  });

  const total = (id: string, kind: 0 | 1): number =>
    (own.get(id)?.[kind] ?? 0) +
    sum([...others.values()].map(({ counts }) => counts[id]?.[kind] ?? 0));

  return {
    stop() {
      stopAnnouncing();
      own.clear();
      tell();
      stopped = true;
    },
    overlays: (id) => total(id, 0),
    watched: () =>
      unique([...own.keys(), ...[...others.values()].flatMap(({ counts }) => Object.keys(counts))]),
    showsPulse: (id) => total(id, 1) > 0,
    setOwn(id, all, pulse) {
      if (all > 0) own.set(id, [all, pulse]);
      else own.delete(id);
      announce();
      onChange(id);
    },
  };
}
