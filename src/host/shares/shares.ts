// All channels ask Twitch with one token. Each has allowances of requests, kept in Redis, and a lane
// for each. Beyond an allowance it gets only what nobody else has a use for.
import { createQueue, createWideQueue, type Queue } from '../../core/base/concurrency.ts';
import { Problem } from '../../core/base/problem.ts';
import type { LibrarySource } from '../../core/library/sources.ts';
import { OverBudget } from '../../core/pacing/over-budget.ts';
import type { CategoryDirectory } from '../../core/twitch/categories.ts';
import { shareAnswers } from '../../core/twitch/shared-directory.ts';
import type { StreamDirectory } from '../../core/twitch/streams.ts';
import { steam } from '../../library/launchers/steam/steam.ts';
import { allowanceInRedis, type Allowance } from '../../store/redis/allowance.ts';
import { categoryDirectory, streamDirectory } from '../../twitch/directories.ts';
import type { Helix } from '../../twitch/helix.ts';
import type { Instance } from '../instance.ts';
import { memberUploads } from './member-uploads.ts';
import { LEAVES } from './precedence.ts';

const ALLOWANCES = {
  measuring: { perMinute: 60, most: 200 },
  matching: { perMinute: 60, most: 200 },
  searching: { perMinute: 30, most: 100 },
  /** Readings of a library with the server's Steam key, which has a daily limit. */
  steam: { perMinute: 1, most: 60 },
};
type Purpose = keyof typeof ALLOWANCES;
type OnTwitch = Purpose & keyof typeof LEAVES;

/** Of channels that are within their allowance. Each batch holds a connection for its lock. */
const BATCHES_AT_ONCE = 3;

const steamAskedTooOften = (): Problem =>
  new Problem(
    'Your channel has used its share of requests to Steam, so its last games are kept.',
    'Rescan in a minute or later.',
  );

/** One channel's ways to Twitch, and its turns at heavy work. */
export interface Share {
  streams: StreamDirectory;
  matching: CategoryDirectory;
  /** For what a person types. Throws `OverBudget`. */
  searching: CategoryDirectory;
  /** How long until the channel may ask for a scan. */
  rescanWait: () => Promise<number>;
  /** The same source. Steam's fails beyond the allowance, and so keeps its last games. */
  rationed: (source: LibrarySource) => LibrarySource;
  matchInTurn: Queue;
  readUpload: ReturnType<typeof memberUploads>;
}

export interface Shares {
  /** For the server's own work. */
  categories: CategoryDirectory;
  /**
   * For one channel at a time. Channels that match together mostly find the same categories, which
   * the catch-up then measures once for all.
   */
  measureFinds: (measure: () => Promise<void>) => Promise<void>;
  of(channelId: string): Share;
}

export function createShares(instance: Instance): Shares {
  const { redis, store, twitch, clock, telemetry } = instance;
  const withSharedAnswers = shareAnswers(clock, telemetry);
  // A batch beyond the allowance can take long, so it has a line of its own.
  const lines = { within: createWideQueue(BATCHES_AT_ONCE), beyond: createQueue() };
  const largeFiles = createQueue();

  function of(channelId: string): Share {
    const checkStay = instance.watchStay(channelId);

    /** Null when Redis is away. Nobody is refused then, and all count as beyond their allowance. */
    async function draw(purpose: Purpose, how: keyof Allowance): Promise<number | null> {
      if (redis.status !== 'ready') return null;
      const allowance = allowanceInRedis(redis, `${channelId}:${purpose}`, ALLOWANCES[purpose]);
      return allowance[how]().catch(() => null);
    }

    /** `pay` is called before each request, and gives 0 while the allowance covers it. */
    function laneFor(purpose: OnTwitch, pay: () => Promise<number | null>): () => Promise<Helix> {
      let isCovered = true;
      const helix = twitch.helix.app.inLane({
        leaves: () => LEAVES[isCovered ? purpose : 'beyond'],
      });
      return async () => {
        checkStay();
        isCovered = (await pay()) === 0;
        return helix;
      };
    }
    const onCredit = (purpose: OnTwitch) => laneFor(purpose, () => draw(purpose, 'charge'));

    const searching = laneFor('searching', async () => {
      const wait = await draw('searching', 'take');
      if (wait) throw new OverBudget(wait);
      return wait;
    });
    return {
      streams: streamDirectory(onCredit('measuring')),
      matching: withSharedAnswers(categoryDirectory(onCredit('matching'))),
      searching: withSharedAnswers(categoryDirectory(searching)),
      rescanWait: async () => (await draw('measuring', 'wait')) ?? 0,
      rationed: (source) => ({
        ...source,
        async read() {
          if (source.id === steam.id && (await draw('steam', 'take'))) throw steamAskedTooOften();
          return source.read();
        },
      }),
      readUpload: memberUploads(store, channelId, largeFiles),
      async matchInTurn(batch) {
        const inTurn = (await draw('matching', 'wait')) === 0 ? lines.within : lines.beyond;
        // With the lock, an instance that has the same work sees what the other has done.
        return inTurn(() => store.withLock(`matching-${channelId}`, batch));
      },
    };
  }

  let isMeasuringFinds = false;
  return {
    of,
    categories: withSharedAnswers(twitch.categories),
    async measureFinds(measure) {
      if (isMeasuringFinds) return;
      isMeasuringFinds = true;
      await measure().finally(() => (isMeasuringFinds = false));
    },
  };
}
