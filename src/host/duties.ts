// Work that one instance does for all. Whichever finds it due and gets PostgreSQL's lock does it,
// so another takes over when one dies.
import { every, SECOND, timeLeft, type Cancel } from '../core/base/clock.ts';
import { singleFlight } from '../core/base/concurrency.ts';
import { recordName } from '../core/base/storage.ts';
import { LIVE_REFRESH_EVERY, refreshLive } from '../core/collector/live-refresh.ts';
import { collectorSettings } from '../settings/conversions.ts';
import type { LoadedMembers } from './channels/loaded-members.ts';
import type { Shared } from './channels/member.ts';
import { recordStreams } from './channels/stream-records.ts';
import { HOST_CHANNEL } from './instance.ts';
import { sharedScans } from './scans/shared-scan.ts';
import { sharersOf } from './scans/sharers.ts';

const LOOK_EVERY = SECOND;
const RETRY_AFTER = 15 * SECOND;

const lastDone = ({ name }: Duty) => recordName<number>(`done:${name}`);

interface Duty {
  name: 'scan' | 'catch-up' | 'live' | 'streams';
  interval: number;
  run(): Promise<void>;
}

/** By their lock. Measuring has one for all its kinds: one job at a time. */
function dutiesOf(shared: Shared, members: LoadedMembers): Record<string, Duty[]> {
  const { store, clock, twitch, categories, presence } = shared;
  const settings = collectorSettings(shared.settings, false);
  const sharers = () => sharersOf(shared);
  const parts = { store, clock, settings, categories, sharers, streams: twitch.streams };
  const { scan, catchUp } = sharedScans(shared, parts, members);

  async function followLive(): Promise<void> {
    const watched = presence.watched().map((id) => ({ channelId: id, userId: id }));
    if (watched.length > 0) await members.changed(await refreshLive(parts, watched), 'figures');
  }

  return {
    collector: [
      { name: 'scan', interval: settings.interval, run: scan },
      { name: 'catch-up', interval: RETRY_AFTER, run: catchUp },
      { name: 'live', interval: LIVE_REFRESH_EVERY, run: followLive },
    ],
    streams: [
      {
        name: 'streams',
        interval: Math.min(LIVE_REFRESH_EVERY, settings.interval),
        run: () => recordStreams(shared, members),
      },
    ],
  };
}

/** Does the duties of one lock in turn, so that none keeps another from getting it. */
function attendTo({ store, clock, onFailure }: Shared, lock: string, duties: Duty[]): Cancel {
  const host = store.channel(HOST_CHANNEL);
  const failedAt = new Map<Duty, number>();

  const isDue = async (duty: Duty): Promise<boolean> =>
    timeLeft(clock, failedAt.get(duty) ?? -Infinity, RETRY_AFTER) === 0 &&
    timeLeft(clock, (await host.record(lastDone(duty))) ?? 0, duty.interval) === 0;

  async function attempt(duty: Duty): Promise<void> {
    const startedAt = clock.now();
    try {
      await duty.run();
      await host.saveRecord(lastDone(duty), startedAt);
    } catch (error) {
      failedAt.set(duty, clock.now());
      onFailure(error);
    }
  }

  const look = singleFlight(async () => {
    if (!(await Promise.all(duties.map(isDue))).includes(true)) return;
    await store.unlessLocked(lock, async () => {
      for (const duty of duties) if (await isDue(duty)) await attempt(duty);
    });
  });
  const tick = (): void => void look().catch(onFailure);
  tick();
  const pause = Math.min(LOOK_EVERY, ...duties.map(({ interval }) => interval));
  return every(clock, pause * (0.5 + Math.random() / 2), tick);
}

export function startDuties(shared: Shared, members: LoadedMembers): Cancel {
  const stops = Object.entries(dutiesOf(shared, members)).map(([lock, duties]) =>
    attendTo(shared, lock, duties),
  );
  return () => stops.forEach((stop) => stop());
}
