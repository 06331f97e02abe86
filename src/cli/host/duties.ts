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

function dutiesOf(shared: Shared, channels: Channels): Duty[] {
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

  return [
    { name: 'scan', interval: settings.interval, run: scan },
    { name: 'catch-up', interval: RETRY_AFTER, run: catchUp },
    { name: 'live', interval: LIVE_REFRESH_EVERY, run: followLive },
    { name: 'validation', interval: HOUR, run: validate },
  ];
}

export function startDuties(shared: Shared, channels: Channels): Cancel {
  const { store, clock, onFailure } = shared;
  const host = store.channel(HOST_CHANNEL);

  const stops = dutiesOf(shared, channels).map((duty) => {
    const record = `done:${duty.name}` as const;
    const isDue = async (): Promise<boolean> =>
      timeLeft(clock, (await host.record(record)) ?? 0, duty.interval) === 0;
    let failedAt = -Infinity;

    const look = singleFlight(async () => {
      if (timeLeft(clock, failedAt, RETRY_AFTER) > 0 || !(await isDue())) return;
      // Measuring has one lock for all its kinds: one job at a time.
      await store.unlessLocked(duty.name === 'validation' ? duty.name : 'collector', async () => {
        if (!(await isDue())) return;
        const startedAt = clock.now();
        await duty.run().catch((error: unknown) => {
          failedAt = clock.now();
          throw error;
        });
        await host.saveRecord(record, startedAt);
      });
    });
    const tick = (): void => void look().catch(onFailure);
    tick();
    return every(clock, Math.min(LOOK_EVERY, duty.interval) * (0.5 + Math.random() / 2), tick);
  });
  return () => stops.forEach((stop) => stop());
}
