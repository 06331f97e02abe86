// A game's heatmap together with its best times, as the dashboard and the command line show them.
import { loadHeatmap, type HeatmapCells } from '../history/heatmap.ts';
import type { GoodHour } from '../views/best-times-view.ts';
import type { GameHistoryView, Slot } from '../views/game-history-view.ts';
import { loadBestTimes, type BestTimesParts } from './best-times.ts';

export type GameWeek = Pick<GameHistoryView, 'heatmap' | 'bestTimes'>;

/** An hour of any day stands for its highest cell. Scripts rely on a slot wherever one was live. */
export function bestSlots(
  cells: HeatmapCells,
  hours: readonly Pick<GoodHour, 'weekday' | 'hour'>[],
): Slot[] {
  const highestFirst = cells
    .flatMap((day, weekday) =>
      day.flatMap((cell, hour) => (cell && cell.avgScore > 0 ? { ...cell, weekday, hour } : [])),
    )
    .sort((a, b) => b.avgScore - a.avgScore || b.avgViewers - a.avgViewers);
  const named = hours.flatMap(
    ({ weekday, hour }) =>
      highestFirst.find(
        (slot) => slot.hour === hour && slot.weekday === (weekday ?? slot.weekday),
      ) ?? [],
  );
  return named.length > 0 ? named : highestFirst.slice(0, 1);
}

export async function loadGameWeek(
  parts: BestTimesParts,
  categoryId: string,
  until: number,
  days: number,
): Promise<GameWeek> {
  const bestTimes = await loadBestTimes(parts, categoryId, until);
  const map = await loadHeatmap(parts.history, categoryId, parts.settings, until, days);
  return { bestTimes, heatmap: { ...map, bestSlots: bestSlots(map.cells, bestTimes.hours) } };
}
