// Keeps the record of the streamer's own streams on a PC.
import { rankWhenBegun } from '../../core/advice/rank-when-begun.ts';
import { every, type Cancel } from '../../core/base/clock.ts';
import { coalesce } from '../../core/base/concurrency.ts';
import { LIVE_REFRESH_EVERY } from '../../core/collector/live-refresh.ts';
import { LIVE_STREAM } from '../../core/history/own-streams.ts';
import { findStreamsOf } from '../../core/measuring/own-stream.ts';
import type { ChatterCounter } from '../../core/my-streams/chatters.ts';
import { recordLook, type RecordedChannel } from '../../core/my-streams/recorder.ts';
import { SetupNeeded } from '../../core/twitch/failures.ts';
import { followerTotal } from '../../twitch/followers.ts';
import type { Channel } from '../channel.ts';

/** Without a counter, as for a command, chatters stay unknown. */
export async function lookAtOwnStream(channel: Channel, chatters?: ChatterCounter): Promise<void> {
  const { id, store, twitch, collector, clock } = channel;
  const userId = (await twitch.accounts.get('streamer'))?.userId;
  if (userId === undefined) return;
  const live = await findStreamsOf(twitch.streams, [userId]);
  if (!live) return;

  const parts = { store, categories: twitch.categories, settings: channel.collectorSettings() };
  const recorded: RecordedChannel = {
    id,
    followerTotal: () => followerTotal(twitch.helix.streamer, userId),
    chattersFrom: (time) => Promise.resolve(chatters?.from(time) ?? null),
    rankOf: (categoryId) =>
      Promise.resolve(rankWhenBegun(collector.advice.get(), categoryId, clock.now())),
  };
  await store.withLock(`streams-${id}`, () =>
    recordLook(parts, recorded, live.get(userId) ?? null, clock.now()),
  );
}

/** Whether the last scan has left something to record: a stream, or the end of one. */
export const mayBeLive = async ({ own, clock }: Channel): Promise<boolean> =>
  (await own.record(LIVE_STREAM)) !== null ||
  (await own.lastStreamLog(clock.now()))?.offlineAt === null;

/** Looks every minute, and after each scan that finds a stream. */
export function keepRecording(
  channel: Channel,
  chatters: ChatterCounter,
  onFailure: (error: unknown) => void,
): Cancel {
  let stopped = false;
  function report(error: unknown): void {
    if (!stopped && !(error instanceof SetupNeeded)) onFailure(error);
  }
  const look = coalesce(async () => {
    if (!stopped) await lookAtOwnStream(channel, chatters);
  }, report);
  const lookIfLive = (): void =>
    void mayBeLive(channel).then((may) => (may ? look() : undefined), report);

  const stops = [
    every(channel.clock, LIVE_REFRESH_EVERY, look),
    channel.collector.lastOutcome.onChange(lookIfLive),
  ];
  lookIfLive();
  return () => {
    stopped = true;
    for (const stop of stops) stop();
  };
}
