// The scheduled scan, which measures each category once for all members and reads no library.
import { SECOND, timeLeft } from '../../core/base/clock.ts';
import { count } from '../../core/base/english.ts';
import { unique } from '../../core/base/lists.ts';
import { notMeasuredSince } from '../../core/history/readings.ts';
import { pruneOld, saveSnapshot, type Archive } from '../../core/measuring/save-snapshot.ts';
import { takeSnapshot, totalFailure, type Measurer } from '../../core/measuring/snapshot.ts';
import { ALL_LANGUAGES, type StreamDirectory } from '../../core/twitch/streams.ts';
import type { LoadedMembers } from '../channels/loaded-members.ts';
import { HOST_CHANNEL, type Instance } from '../instance.ts';
import { newsOf, SCAN_NEWS, SHARED_SCAN } from './scan-news.ts';

/** For a change that was on its way to the database, and for instances whose clocks differ. */
const OVERLAP = 5 * SECOND;

class ScanIsDue extends Error {}

export interface SharedScans {
  scan: () => Promise<void>;
  /** Measures what the last scan could not, and what has joined a library since. */
  catchUp: () => Promise<void>;
}

export function sharedScans(
  { store, clock, telemetry, log }: Instance,
  parts: Measurer & Archive,
  members: LoadedMembers,
): SharedScans {
  const host = store.channel(HOST_CHANNEL);

  async function measureAll(startedAt: number): Promise<string> {
    const snapshot = await takeSnapshot(parts, await store.interests.categoryIds());
    const failure = totalFailure(snapshot);
    if (failure) throw failure;
    const sharers = await parts.sharers();
    await saveSnapshot({ ...parts, sharers: () => Promise.resolve(sharers) }, snapshot, {
      inHistory: true,
    });
    await host.saveRecord(SHARED_SCAN, {
      takenAt: snapshot.takenAt,
      languages: unique([ALL_LANGUAGES, ...sharers.languages]),
      unknown: snapshot.unknown,
      cause: snapshot.cause?.message ?? null,
      caughtUpTo: startedAt,
    });
    const categories = count(snapshot.measured.size, 'category', 'categories');
    return `Measured ${categories} for ${count(sharers.channels.size, 'channel')}.`;
  }

  /** The next scan measures these too, and must not wait for them. */
  async function unlessScanIsDue(lastScanAt: number, categoryIds: string[]) {
    const isDue = (): boolean => timeLeft(clock, lastScanAt, parts.settings.interval) === 0;
    const streams: StreamDirectory = {
      ...parts.streams,
      page: (...asked) =>
        isDue() ? Promise.reject(new ScanIsDue()) : parts.streams.page(...asked),
    };
    return takeSnapshot({ ...parts, streams }, categoryIds).catch((error: unknown) => {
      if (error instanceof ScanIsDue) return null;
      throw error;
    });
  }

  return {
    async scan() {
      const startedAt = clock.now();
      try {
        log.info(await measureAll(startedAt));
        telemetry.scan('scanned', clock.now() - startedAt);
      } catch (error) {
        telemetry.scan('failed', clock.now() - startedAt);
        await host.saveRecord(SCAN_NEWS, newsOf({ kind: 'failed', error }, clock.now()));
        await members.changed('all', 'status');
        throw error;
      }
      await members.changed('all', 'figures');
      await pruneOld(parts, startedAt);
    },

    async catchUp() {
      const startedAt = clock.now();
      const last = await host.record(SHARED_SCAN);
      if (!last) return;
      const changed = await store.interests.changedSince(last.caughtUpTo - OVERLAP);
      const wanted = [last.unknown];
      for (const interest of changed) {
        wanted.push(await notMeasuredSince(store.readings, last.takenAt, interest));
      }

      const snapshot = await unlessScanIsDue(last.takenAt, unique(wanted.flat()));
      if (!snapshot) return;
      const { measured, unknown, cause } = snapshot;
      if (measured.size > 0) await saveSnapshot(parts, snapshot, { inHistory: true });
      await host.saveRecord(SHARED_SCAN, {
        ...last,
        unknown,
        cause: cause?.message ?? null,
        caughtUpTo: startedAt,
      });
      // Also those that lack nothing now: it may have been measured after they were last advised.
      const ids = changed.map(({ channelId }) => channelId);
      if (last.unknown.some((id) => measured.has(id))) void members.changed('all', 'figures');
      else if (ids.length > 0) void members.changed(ids, 'figures');
    },
  };
}
