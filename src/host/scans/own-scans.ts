// The scans that one member asks for.
import type { Channel } from '../../app/channel.ts';
import { SECOND, sleep } from '../../core/base/clock.ts';
import { singleFlight } from '../../core/base/concurrency.ts';
import { sum } from '../../core/base/lists.ts';
import type { Collector, ScanOutcome } from '../../core/collector/collector.ts';
import { SOURCE_REPORTS } from '../../core/library/sources.ts';
import { claimsInRedis } from '../../store/redis/claims.ts';
import type { Instance } from '../instance.ts';
import type { Relays } from '../relays/desk.ts';

/** A scan reads the whole library on the thread that serves all, so a large one waits longer. */
const PAUSE = { length: 5 * SECOND, forGames: 20_000 };

/** A scan that somebody asked for first has the streamer's PCs read their libraries again. */
export function askingRelays(
  { relays, redis, clock }: Instance & { relays: Relays },
  { id, own, collector }: Channel,
): Collector {
  const claims = claimsInRedis(redis, id);
  async function awaitTurn(): Promise<void> {
    const reports = await own.record(SOURCE_REPORTS).catch(() => null);
    const games = sum((reports ?? []).map((source) => source.games));
    const length = PAUSE.length * Math.max(1, games / PAUSE.forGames);
    // Without Redis the scan still goes ahead.
    const take = () => claims.take({ key: 'own-scan', length }).catch(() => 0);
    for (let wait = await take(); wait > 0; wait = await take()) await sleep(clock, wait);
  }
  const turn = singleFlight(awaitTurn);
  let waiting = 0;
  function inTurn(scan: Collector['scan']): Promise<ScanOutcome> {
    waiting++;
    return turn()
      .then(scan)
      .finally(() => waiting--);
  }
  return {
    ...collector,
    isBusy: () => waiting > 0 || collector.isBusy(),
    scanAfresh: () => inTurn(collector.scanAfresh),
    scan: singleFlight(() =>
      inTurn(async () => {
        const unreached = await relays.refreshAll(id).catch(() => 0);
        const outcome = await collector.scan();
        if (outcome.kind === 'failed') return outcome;
        const unreadSources = outcome.report.unreadSources + unreached;
        return { ...outcome, report: { ...outcome.report, unreadSources } };
      }),
    ),
  };
}
