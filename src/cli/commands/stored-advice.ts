import { InvalidArgumentError, Option } from 'commander';
import { adviceAt, loadAdvice, type Advice, type AdviceSettings } from '../../core/advice.ts';
import type { Channel } from '../channel.ts';
import { parseTime, TIME_EXAMPLE } from '../parse-time.ts';

export interface AtOption {
  at?: number;
}

export const atOption = (): Option =>
  new Option('--at <time>', 'use no data later than this').argParser((text) => {
    const time = parseTime(text);
    if (time === null) throw new InvalidArgumentError(`Write it like ${TIME_EXAMPLE}.`);
    return time;
  });

/** The advice of the latest scan, or from history where that scan is too late or there is none. */
export async function storedAdvice(
  { store, id, clock, collectorSettings }: Channel,
  { at }: AtOption = {},
  changes: Partial<AdviceSettings> = {},
): Promise<Advice> {
  const settings = { ...collectorSettings(), ...changes };
  const latest = await loadAdvice(store, id, settings, clock.now());
  const isLater = (time: number): boolean => at !== undefined && time > at;
  const usable =
    latest.takenAt !== null &&
    !isLater(latest.takenAt) &&
    !latest.ranking.some(({ measuredAt }) => isLater(measuredAt));
  if (at === undefined) return usable ? latest : adviceAt(store, id, settings, clock.now());
  const fromHistory = await adviceAt(store, id, settings, at);
  // A rescan is not in history, and imported history can be newer than the last scan.
  return usable && (latest.takenAt ?? 0) >= (fromHistory.takenAt ?? 0) ? latest : fromHistory;
}
