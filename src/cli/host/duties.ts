// Work that one instance does for all. Whichever finds it due and gets PostgreSQL's lock does it,
// so another takes over when one dies.
import { every, HOUR, SECOND, timeLeft, type Cancel } from '../../core/clock.ts';
import type { SnapshotContext } from '../../core/collector/context.ts';
import { LIVE_REFRESH_EVERY, refreshLive } from '../../core/collector/live-refresh.ts';
import { saveSnapshot, takeSnapshot } from '../../core/collector/snapshot.ts';
import { scanUnion } from '../../core/collector/union-scan.ts';
import { singleFlight } from '../../core/concurrency.ts';
import { SetupNeeded } from '../../core/twitch.ts';
import { count } from '../../core/words.ts';
import { collectorSettings } from '../settings/for-parts.ts';
import { HOST_CHANNEL } from './base.ts';
import type { Channels } from './channels.ts';
import type { Shared } from './member-channel.ts';

const LOOK_EVERY = 5 * SECOND;
const RETRY_AFTER = 15 * SECOND;

interface Duty {
  name: 'scan' | 'catch-up' | 'live' | 'validation';
  interval: number;
  run(): Promise<void>;
}

/** By their lock. Measuring has one for all its kinds: one job at a time. */
function dutiesOf(shared: Shared, channels: Channels): Record<string, Duty[]> {
  const { store, clock, twitch, categories, sharers, presence, telemetry, log, onFailure } = shared;
  const host = store.channel(HOST_CHANNEL);
  const settings = collectorSettings(shared.settings, false);
  const context: SnapshotContext = {
    store,
    clock,
    settings,
    categories,
    sharers,
    streams: twitch.streams,
    report: () => undefined,
  };

  async function scan(): Promise<void> {
    const startedAt = clock.now();
    const members = await channels.all();
    const { measured, unknown } = await scanUnion(
      context,
      members.map(({ channel }) => channel.collector),
      onFailure,
    ).catch((error: unknown) => {
      telemetry.scan('failed', clock.now() - startedAt);
      throw error;
    });
    await host.saveRecord('unmeasured', unknown);
    telemetry.scan('scanned', clock.now() - startedAt);
    log.info(
      `Measured ${count(measured.size, 'category', 'categories')} for ${count(members.length, 'channel')}.`,
    );
    channels.changed('all');
  }

  async function catchUp(): Promise<void> {
    const ids = (await host.record('unmeasured')) ?? [];
    if (ids.length === 0) return;
    const snapshot = await takeSnapshot(context, ids);
    await saveSnapshot(context, snapshot, { inHistory: true });
    await host.saveRecord('unmeasured', snapshot.unknown);
    if (snapshot.measured.size > 0) channels.changed('all');
  }

  async function followLive(): Promise<void> {
    const watched = (await channels.all())
      .filter(({ live }) => presence.overlays(live.id) > 0)
      .map(({ live: { id, collector } }) => ({
        channelId: id,
        userId: id,
        advice: collector.advice.get(),
      }));
    if (watched.length > 0) channels.changed(await refreshLive(context, watched));
  }

  async function validate(): Promise<void> {
    await twitch.accounts.validate('bot').catch(onFailure);
    for (const { channel } of await channels.all()) {
      // A revocation may have been missed. Subscribing again shows whether it was one.
      await channel.twitch.accounts.validate('streamer').catch((error: unknown) =>
        error instanceof SetupNeeded
          ? store.members.setSubscription(channel.id, {
              conduitId: null,
              problem: null,
              triedAt: 0,
            })
          : onFailure(error),
      );
    }
    await store.sessions.prune(clock.now());
  }

  return {
    collector: [
      { name: 'scan', interval: settings.interval, run: scan },
      { name: 'catch-up', interval: RETRY_AFTER, run: catchUp },
      { name: 'live', interval: LIVE_REFRESH_EVERY, run: followLive },
    ],
    validation: [{ name: 'validation', interval: HOUR, run: validate }],
  };
}

/** Does the duties of one lock in turn, so that none keeps another from getting it. */
function attendTo({ store, clock, onFailure }: Shared, lock: string, duties: Duty[]): Cancel {
  const host = store.channel(HOST_CHANNEL);
  const failedAt = new Map<Duty, number>();

  const isDue = async (duty: Duty): Promise<boolean> =>
    timeLeft(clock, failedAt.get(duty) ?? -Infinity, RETRY_AFTER) === 0 &&
    timeLeft(clock, (await host.record(`done:${duty.name}`)) ?? 0, duty.interval) === 0;

  async function attempt(duty: Duty): Promise<void> {
    const startedAt = clock.now();
    try {
      await duty.run();
      await host.saveRecord(`done:${duty.name}`, startedAt);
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

export function startDuties(shared: Shared, channels: Channels): Cancel {
  const stops = Object.entries(dutiesOf(shared, channels)).map(([lock, duties]) =>
    attendTo(shared, lock, duties),
  );
  return () => stops.forEach((stop) => stop());
}
