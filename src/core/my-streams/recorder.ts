// One look at a channel, written into the log of its stream.
import { DAY, MINUTE } from '../base/clock.ts';
import { Problem } from '../base/problem.ts';
import type { CategoryDirectory } from '../twitch/categories.ts';
import type { LiveStream } from '../twitch/streams.ts';
import type { Heard } from './chatters.ts';
import { categoryIdsIn, type MyStreamsStore } from './load-streams.ts';
import type { RankWhenBegun } from './recorded-stream.ts';
import { addSighting, reachOf, withScans, type Sighting } from './sightings.ts';
import { lastOf, lastSeenAt, type PartLog, type StreamLog } from './stream-log.ts';

/** What can be asked about one channel. Null is unknown. */
export interface RecordedChannel {
  id: string;
  followerTotal(): Promise<number | null>;
  /** The distinct chatters from that time on. Earlier ones will not be asked for again. */
  chattersFrom(time: number): Promise<Heard | null>;
  rankOf(categoryId: string): Promise<RankWhenBegun | null>;
}

export interface RecorderParts {
  store: MyStreamsStore;
  categories: Pick<CategoryDirectory, 'byIds'>;
  settings: { interval: number };
}

/** Twitch ends a broadcast after two days, so an older start cannot be true. */
const LONGEST_BROADCAST = 2 * DAY;

function sightingOf({ categoryId, viewers, startedAt }: LiveStream, at: number): Sighting {
  // One in the future shows that this machine's clock is behind.
  const believed =
    startedAt !== null && startedAt >= at - LONGEST_BROADCAST && startedAt <= at + MINUTE;
  return { at, categoryId, viewers, startedAt: believed ? startedAt : null };
}

/** What Twitch does not tell this time stays unknown, and costs nothing else. */
function unknownIfRefused(error: unknown): null {
  if (error instanceof Problem) return null;
  throw error;
}

function noteFollowers(part: PartLog, count: number | null, at: number): void {
  if (count === null) return;
  part.followers = { first: part.followers?.first ?? { at, count }, last: { at, count } };
}

async function noteChatters(
  channel: RecordedChannel,
  { parts }: StreamLog,
  part: PartLog,
  at: number,
  { goesOn }: { goesOn: boolean },
): Promise<void> {
  if (part.chatters === null) return;
  // Until the look that finds a new game, chatters count for the one before.
  const heard = await channel.chattersFrom(part === parts[0] ? part.from : part.samples[0].at);
  if (!heard) return;
  const forgotten = part.chatters && part.chatters.count > 0 && part.chatters.since !== heard.since;
  if (!forgotten) part.chatters = { at, ...heard };
  else if (goesOn) part.chatters = null;
}

async function learnNames({ store, categories }: RecorderParts, ids: string[]): Promise<void> {
  const known = await store.categories.get(ids);
  const unknown = ids.filter((id) => !known.has(id));
  if (unknown.length === 0) return;
  await store.categories.save((await categories.byIds(unknown).catch(unknownIfRefused)) ?? []);
}

/** A null `stream` is not live. A channel must be looked at by one caller at a time. */
export async function recordLook(
  parts: RecorderParts,
  channel: RecordedChannel,
  stream: LiveStream | null,
  at: number,
): Promise<void> {
  const own = parts.store.channel(channel.id);
  const reach = reachOf(parts.settings.interval);
  const stored = await own.lastStreamLog(at);
  // The clock was set back.
  if (stored && at <= lastSeenAt(stored)) return;
  const sighting = stream && sightingOf(stream, at);
  const logs = await withScans(own, stored ? [stored] : [], reach, at, sighting);
  const before = logs.at(-1);
  const open = before?.offlineAt === null ? before : undefined;
  if (!open && !sighting) {
    // That of an account which has since signed out.
    if (stored?.offlineAt === null) await own.saveStreamLogs([{ ...stored, offlineAt: at }]);
    return;
  }

  const justSeen = open && at - lastSeenAt(open) <= reach ? lastOf(open.parts) : undefined;
  const log = sighting && addSighting(logs, sighting, reach);
  const current = log && lastOf(log.parts);
  if (open && !log) open.offlineAt = at;

  const followers =
    (justSeen ?? current) ? await channel.followerTotal().catch(unknownIfRefused) : null;
  if (open && justSeen && justSeen !== current) {
    noteFollowers(justSeen, followers, at);
    await noteChatters(channel, open, justSeen, at, { goesOn: false });
  }
  if (log && current) {
    noteFollowers(current, followers, at);
    await noteChatters(channel, log, current, at, { goesOn: true });
    if (!current.pick && current.startSeen && at - current.from <= reach) {
      current.pick = (await channel.rankOf(current.categoryId)) ?? undefined;
    }
  }
  await learnNames(parts, categoryIdsIn(logs));
  await own.saveStreamLogs(logs);
}
