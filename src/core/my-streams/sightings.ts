// How sightings of a channel become streams, and streams become games.
import { HOUR, MINUTE } from '../base/clock.ts';
import { ofThisAccount } from '../history/own-account.ts';
import { LISTS_LAG } from '../twitch/streams.ts';
import {
  lastOf,
  lastSeenAt,
  type PartLog,
  type StreamLog,
  type StreamLogStore,
} from './stream-log.ts';

export interface Sighting {
  at: number;
  categoryId: string;
  viewers: number;
  /** Twitch starts this anew after a drop. The rows that scans leave do not have it. */
  startedAt: number | null;
}

/** Off the air for no longer than this, it is still the same stream. */
const SHORT_DROP = 10 * MINUTE;

/** The time between two sightings counts as seen up to this, which allows for a scan that is late. */
export const reachOf = (interval: number): number =>
  1.5 * Math.min(Math.max(interval, 15 * MINUTE), HOUR);

function isSameStream(log: StreamLog, { at, startedAt }: Sighting, reach: number): boolean {
  const seenAt = lastSeenAt(log);
  const overBy = log.offlineAt ?? Infinity;
  if (startedAt === null) return at <= Math.min(seenAt + reach + SHORT_DROP, overBy + SHORT_DROP);
  // It may have gone on until the next look was due.
  const nextLook = seenAt + (2 * lastOf(lastOf(log.parts).samples).covers || reach);
  return startedAt <= Math.min(overBy, nextLook, seenAt + reach) + SHORT_DROP;
}

function partOf({ at, categoryId, viewers }: Sighting, from: number | null): PartLog {
  return {
    categoryId,
    from: from ?? at,
    startSeen: from !== null,
    samples: [{ at, viewers, covers: at - (from ?? at) }],
  };
}

/** Null unless the stream went on the air a short while before. */
const justOnAir = ({ at, startedAt }: Sighting, reach: number): number | null =>
  startedAt !== null && at - startedAt <= reach ? Math.min(startedAt, at) : null;

function extend(log: StreamLog, sighting: Sighting, reach: number): void {
  const { at, startedAt, categoryId } = sighting;
  const part = lastOf(log.parts);
  const last = lastOf(part.samples);
  const dropped = startedAt !== null && startedAt > last.at;
  const unbroken = !dropped && log.offlineAt === null && at - last.at <= reach;
  // Whatever changed between two sightings is taken to have changed halfway.
  const halfway = last.at + Math.round((at - last.at) / 2);
  if (unbroken) last.covers += halfway - last.at;
  const next = partOf(sighting, unbroken ? halfway : dropped ? justOnAir(sighting, reach) : null);
  if (!unbroken) next.samples[0].afterGap = true;
  if (categoryId === part.categoryId) part.samples.push(...next.samples);
  else log.parts.push(next);
  log.offlineAt = null;
}

/** A scan's row opens a log without knowing when the stream began. A later sighting tells. */
function learnStart(log: StreamLog, startedAt: number | null, reach: number): void {
  if (startedAt === null || startedAt >= log.startedAt) return;
  log.startedAt = startedAt;
  const [first] = log.parts;
  if (first.startSeen || first.from - startedAt > reach) return;
  first.samples[0].covers += first.from - startedAt;
  first.from = startedAt;
  first.startSeen = true;
}

/** Adds a sighting, later than all before it, to the last of the logs or to a new one. */
export function addSighting(logs: StreamLog[], sighting: Sighting, reach: number): StreamLog {
  let log = logs.at(-1);
  if (log && isSameStream(log, sighting, reach)) {
    extend(log, sighting, reach);
  } else {
    const { at } = sighting;
    if (log) log.offlineAt ??= at;
    log = { firstSeenAt: at, startedAt: at, offlineAt: null, parts: [partOf(sighting, null)] };
    logs.push(log);
  }
  learnStart(log, sighting.startedAt, reach);
  return log;
}

/**
 * Those of the stored logs that are this account's, with what scans have seen since: while nothing
 * was recording, which includes all the time before there were logs.
 * `live` is a sighting that is about to be added, which knows more than the scans of its stream.
 */
export async function withScans(
  own: StreamLogStore,
  stored: readonly StreamLog[],
  reach: number,
  now: number,
  live: Sighting | null = null,
): Promise<StreamLog[]> {
  const isTheirs = await ofThisAccount(own);
  const logs = stored.filter(({ firstSeenAt }) => isTheirs(firstSeenAt));
  const last = stored.at(-1);
  const since = last ? (last.offlineAt ?? lastSeenAt(last)) + LISTS_LAG : 0;
  for (const { takenAt: at, categoryId, viewers } of await own.ownStreams(since)) {
    if (!isTheirs(at) || at > (live ? now - LISTS_LAG : now)) continue;
    const startedAt = live?.startedAt && live.startedAt <= at ? live.startedAt : null;
    addSighting(logs, { at, categoryId, viewers, startedAt }, reach);
  }
  return logs;
}
