import type { Verdicts } from '../../../src/core/verdict/verdicts.ts';
import { useAnswer } from '../hooks/use-answer.ts';
import { useBotState } from '../hooks/use-connection.ts';

/** Undefined until they are there. They change when a stream ends, which a scan may be first to see. */
export function useVerdicts(): Verdicts | undefined {
  const isLive = useBotState(({ ranking }) => Boolean(ranking?.current));
  const scannedAt = useBotState(({ status }) => status.collector.takenAt);
  return useAnswer<Verdicts>('/api/verdicts', [isLive, scannedAt].join()).value;
}
