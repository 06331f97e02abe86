// Work that one instance does for all. Whichever finds it due and gets PostgreSQL's lock does it,
// so another takes over when one dies.
import { every, SECOND, timeLeft, type Cancel } from '../core/base/clock.ts';
import { singleFlight } from '../core/base/concurrency.ts';
import { count } from '../core/base/english.ts';
import { recordName } from '../core/base/storage.ts';
import { LIVE_REFRESH_EVERY, refreshLive } from '../core/collector/live-refresh.ts';
import { scanUnion } from '../core/collector/union-scan.ts';
import { saveSnapshot } from '../core/measuring/save-snapshot.ts';
import { takeSnapshot } from '../core/measuring/snapshot.ts';
import { collectorSettings } from '../settings/conversions.ts';
import { HOST_CHANNEL } from './instance.ts';
import type { LoadedMembers } from './loaded-members.ts';
import type { Shared } from './member.ts';

const LOOK_EVERY = 5 * SECOND;
const RETRY_AFTER = 15 * SECOND;

/** The categories that the last scan could not measure. */
const UNMEASURED = recordName<string[]>('unmeasured');
const lastDone = ({ name }: Duty) => recordName<number>(`done:${name}`);

interface Duty {
  name: 'scan' | 'catch-up' | 'live';
  interval: number;
  run(): Promise<void>;
}

/** By their lock. Measuring has one for all its kinds: one job at a time. */
function dutiesOf(shared: Shared, members: LoadedMembers): Record<string, Duty[]> {
  const { store, clock, twitch, categories, sharers, presence, telemetry, log, onFailure } = shared;
  const host = store.channel(HOST_CHANNEL);
  const settings = collectorSettings(shared.settings, false);
  const parts = { store, clock, settings, categories, sharers, streams: twitch.streams };

  async function scan(): Promise<void> {
    const startedAt = clock.now();
    const all = await members.all();
    const { measured, unknown } = await scanUnion(
      parts,
      all.map(({ channel }) => channel.collector),
      onFailure,
    ).catch((error: unknown) => {
      telemetry.scan('failed', clock.now() - startedAt);
      throw error;
    });
    await host.saveRecord(UNMEASURED, unknown);
    telemetry.scan('scanned', clock.now() - startedAt);
    log.info(
      `Measured ${count(measured.size, 'category', 'categories')} for ${count(all.length, 'channel')}.`,
    );
    members.changed('all');
  }

  async function catchUp(): Promise<void> {
    const ids = (await host.record(UNMEASURED)) ?? [];
    if (ids.length === 0) return;
    const snapshot = await takeSnapshot(parts, ids);
    await saveSnapshot(parts, snapshot, { inHistory: true });
    await host.saveRecord(UNMEASURED, snapshot.unknown);
    if (snapshot.measured.size > 0) members.changed('all');
  }

  async function followLive(): Promise<void> {
    const watched = (await members.all())
      .filter(({ running }) => presence.overlays(running.id) > 0)
      .map(({ running: { id, collector } }) => ({
        channelId: id,
        userId: id,
        advice: collector.advice.get(),
      }));
    if (watched.length > 0) members.changed(await refreshLive(parts, watched));
  }

  return {
    collector: [
      { name: 'scan', interval: settings.interval, run: scan },
      { name: 'catch-up', interval: RETRY_AFTER, run: catchUp },
      { name: 'live', interval: LIVE_REFRESH_EVERY, run: followLive },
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
