// The scans that one member asks for.
import type { Channel } from '../app/channel.ts';
import { SECOND, sleep } from '../core/base/clock.ts';
import { singleFlight } from '../core/base/concurrency.ts';
import type { Collector } from '../core/collector/collector.ts';
import { claimsInRedis } from '../store/redis/claims.ts';
import type { Instance } from './instance.ts';
import type { Relays } from './relays/desk.ts';

/** All streamers share one API budget, so none may scan without a pause. */
const OWN_SCAN_EVERY = 5 * SECOND;

/** A scan that somebody asked for first has the streamer's PCs read their libraries again. */
export function askingRelays(
  { relays, redis, clock }: Instance & { relays: Relays },
  { id, collector }: Channel,
): Collector {
  const claims = claimsInRedis(redis, id);
  async function awaitTurn(): Promise<void> {
    // Without Redis the scan still goes ahead.
    const take = () => claims.take({ key: 'own-scan', length: OWN_SCAN_EVERY }).catch(() => 0);
    for (let wait = await take(); wait > 0; wait = await take()) await sleep(clock, wait);
  }
  const turn = singleFlight(awaitTurn);
  return {
    ...collector,
    scanAfresh: () => turn().then(collector.scanAfresh),
    scan: singleFlight(async () => {
      await turn();
      const unreached = await relays.refreshAll(id).catch(() => 0);
      const outcome = await collector.scan();
      if (outcome.kind === 'failed') return outcome;
      const unreadSources = outcome.report.unreadSources + unreached;
      return { ...outcome, report: { ...outcome.report, unreadSources } };
    }),
  };
}
