// How much score is given up by picking three games by the outlook, and by the order `now`.
//
// From the history's fourth day on, at each snapshot with two or more others in the next 3.5 hours,
// three games are picked on no later data. A pick earns its mean score over those snapshots. Regret
// is what the best three earn, less what the picks earn.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { adviceAt } from '../src/core/advice/past-advice.ts';
import { ORDERS, rank } from '../src/core/advice/ranking.ts';
import { DAY, HOUR } from '../src/core/base/clock.ts';
import { groupBy, sum } from '../src/core/base/lists.ts';
import { scoreOrZero } from '../src/core/scoring/score.ts';
import { importHistory } from '../src/history-files/import.ts';
import { collectorSettings } from '../src/settings/conversions.ts';
import { parseSettings } from '../src/settings/definitions.ts';
import { openSqliteStore } from '../src/store/sqlite.ts';
import { dataFolder, scratchFolder } from './product.ts';

const PICKS = 3;
const mean = (values: number[]) => sum(values) / values.length;

const given = dataFolder();
const store = await openSqliteStore(scratchFolder());
await importHistory(
  store,
  statSync(given).isDirectory() ? join(given, 'streams/hourly.csv.gz') : given,
  Date.now(),
  0,
);
const samples = [];
for await (const day of store.history.everything()) {
  samples.push(...day.filter(({ language }) => language === ''));
}
const snapshots = [...groupBy(samples, ({ takenAt }) => takenAt)];
const settings = collectorSettings(parseSettings(), false);

const regrets = { now: [], outlook: [] };
for (const [time] of snapshots) {
  const ahead = snapshots.filter(([later]) => later > time && later <= time + 3.5 * HOUR);
  if (time < snapshots[0][0] + 3 * DAY || ahead.length < 2) continue;
  const futures = groupBy(
    ahead.flatMap(([, rows]) => rows),
    ({ categoryId }) => categoryId,
  );
  const earned = (id: string) => sum((futures.get(id) ?? []).map(scoreOrZero)) / ahead.length;
  const best = mean(
    [...futures.keys()]
      .map(earned)
      .sort((a, b) => b - a)
      .slice(0, PICKS),
  );

  const { ranking } = await adviceAt(store, 'backtest', settings, time);
  for (const order of ORDERS) {
    const picks = rank(ranking, order).slice(0, PICKS);
    regrets[order].push(best - mean(picks.map(({ category }) => earned(category.id))));
  }
}
await store.close();

console.log(`Regret over ${regrets.now.length} snapshots`);
console.log(`  order now   ${mean(regrets.now).toFixed(3)}`);
console.log(`  outlook     ${mean(regrets.outlook).toFixed(3)}`);
