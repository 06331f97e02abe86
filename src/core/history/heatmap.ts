import { z } from 'zod';
import { DAY } from '../base/clock.ts';
import { groupBy, sum } from '../base/lists.ts';
import { localClock, systemTimeZone, WEEKDAYS, type LocalTime } from '../base/local-time.ts';
import { scoreOrZero } from '../scoring/score.ts';
import type { HistoryStore, Sample } from './history-store.ts';

export const cellSchema = z.object({
  avgViewers: z.number(),
  avgStreams: z.number(),
  avgScore: z.number(),
  count: z.number().describe('Snapshots.'),
});
export type HeatmapCell = z.infer<typeof cellSchema>;

export const heatmapSchema = z.object({
  timeZone: z.string(),
  days: z.number(),
  cells: z
    .array(z.array(cellSchema.nullable()))
    .describe('7 days, Monday first, by 24 hours. Null is an hour that no snapshot saw.'),
});
export type Heatmap = z.infer<typeof heatmapSchema>;
export type HeatmapCells = Heatmap['cells'];

export const HEATMAP_DAYS = 7;
const HOURS = 24;

export function cellOf(samples: readonly Sample[]): HeatmapCell {
  const mean = (figure: (sample: Sample) => number): number =>
    sum(samples.map(figure)) / samples.length;
  return {
    avgViewers: mean(({ viewers }) => viewers),
    avgStreams: mean(({ streams }) => streams),
    avgScore: mean(scoreOrZero),
    count: samples.length,
  };
}

export const hourOfWeek = ({ weekday, hour }: Pick<LocalTime, 'weekday' | 'hour'>): number =>
  weekday * HOURS + hour;

export function heatmapCells(samples: readonly Sample[], timeZone: string): HeatmapCells {
  const local = localClock(timeZone);
  const byHour = groupBy(samples, ({ takenAt }) => hourOfWeek(local(takenAt)));
  return WEEKDAYS.map((_, weekday) =>
    Array.from({ length: HOURS }, (_, hour) => {
      const seen = byHour.get(hourOfWeek({ weekday, hour }));
      return seen ? cellOf(seen) : null;
    }),
  );
}

export const measuredHours = (cells: HeatmapCells): number => cells.flat().filter(Boolean).length;

export async function loadHeatmap(
  history: HistoryStore,
  categoryId: string,
  { language, timeZone: chosenZone }: { language: string; timeZone: string | null },
  until: number,
  days = HEATMAP_DAYS,
): Promise<Heatmap> {
  const timeZone = chosenZone ?? systemTimeZone();
  const cells = heatmapCells(
    await history.samples(language, categoryId, until - days * DAY, until),
    timeZone,
  );
  return { timeZone, days, cells };
}
