// Reads the members' libraries again, apart from the scans, so that no library can delay one. Each
// instance takes those that are due, its own channels first.
import { DAY, every, SECOND, type Cancel } from '../../core/base/clock.ts';
import { singleFlight, workThrough } from '../../core/base/concurrency.ts';
import { collectorSettings } from '../../settings/conversions.ts';
import type { LoadedMembers } from '../channels/loaded-members.ts';
import type { Instance } from '../instance.ts';

const LOOK_EVERY = 2 * SECOND;
/** For a channel that nobody uses. It is read as soon as somebody does. */
const ASLEEP_READ_EVERY = DAY;
const CLAIMED_AT_ONCE = 20;
/** Reading a library mostly waits, for Steam or for the database. */
const READ_AT_ONCE = 2;

export function startLibraryRounds(instance: Instance, members: LoadedMembers): Cancel {
  const { store, clock, signal, onFailure } = instance;
  const { interval } = collectorSettings(instance.settings, false);
  let stopped = false;

  function claim(): Promise<string[]> {
    const now = clock.now();
    const due = {
      inUse: members.loaded().map(({ running }) => running.id),
      busyBefore: now - interval,
      othersBefore: now - Math.max(interval, ASLEEP_READ_EVERY),
    };
    return stopped
      ? Promise.resolve([])
      : store.interests.claimLibraries(due, CLAIMED_AT_ONCE, now);
  }

  async function read(id: string): Promise<[]> {
    // Overlays that wait for a scan's ranking come first.
    await members.caughtUp();
    await members
      .visit(id, async ({ running }) => {
        // Their own scan reads it, and a large one would keep everybody else's waiting.
        if (running.collector.progress.get()) return;
        await running.collector.readLibrary();
        signal({ kind: 'changed', channelIds: [id], change: 'stored' });
      })
      .catch(onFailure);
    return [];
  }

  const round = singleFlight(async () => {
    for (let ids = await claim(); ids.length > 0; ids = await claim()) {
      await workThrough(ids, READ_AT_ONCE, read);
    }
  });
  const look = (): void => void round().catch(onFailure);
  look();
  const stopLooking = every(clock, LOOK_EVERY, look);
  return () => {
    stopped = true;
    stopLooking();
  };
}
