import type { Collector } from '../core/collector/collector.ts';
import { OverBudget } from '../core/pacing/over-budget.ts';

/** Does not wait for the scan. Gives what to tell whoever asked. */
export async function startRescan(collector: Collector): Promise<string> {
  const wait = await collector.rescanWait();
  if (wait > 0) throw new OverBudget(wait);
  void collector.scan();
  return 'The scan is under way.';
}
