import { InvalidArgumentError, Option } from 'commander';
import type { Channel } from '../../app/channel.ts';
import type { Advice, AdviceSettings } from '../../core/advice/advice.ts';
import { loadAdvice } from '../../core/advice/latest-advice.ts';
import { adviceAt } from '../../core/advice/past-advice.ts';
import { parseTime, TIME_EXAMPLE } from '../../history-files/parse-time.ts';

export interface AtOption {
  at?: number;
}

export const atOption = (): Option =>
  new Option('--at <time>', 'use no data later than this; UTC unless it has a zone').argParser(
    (text) => {
      const time = parseTime(text);
      if (time === null) throw new InvalidArgumentError(`Write it like ${TIME_EXAMPLE}.`);
      return time;
    },
  );

/**
 * The advice of the latest scan, or from history when there is no scan. With a time it is always
 * from history: the next scan replaces the latest readings, and would so change the answer.
 */
export async function storedAdvice(
  { store, id, clock, collectorSettings }: Channel,
  { at }: AtOption = {},
  changes: Partial<AdviceSettings> = {},
): Promise<Advice> {
  const settings = { ...collectorSettings(), ...changes };
  if (at !== undefined) return adviceAt(store, id, settings, at);
  const latest = await loadAdvice(store, id, settings, clock.now());
  return latest.takenAt === null ? adviceAt(store, id, settings, clock.now()) : latest;
}
