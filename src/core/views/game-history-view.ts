import { z } from 'zod';
import { cellSchema, heatmapSchema } from '../history/heatmap.ts';
import { seriesSchema } from '../history/series.ts';
import { bestTimesSchema } from './best-times-view.ts';
import { categorySchema } from './category-view.ts';

const slotSchema = cellSchema.extend({ weekday: z.number(), hour: z.number() });
export type Slot = z.infer<typeof slotSchema>;

export const gameHistorySchema = categorySchema.extend({
  twitchUrl: z.string(),
  series: seriesSchema,
  heatmap: heatmapSchema.extend({
    bestSlots: z
      .array(slotSchema)
      .describe("The cells of the best times. While there are none, the map's highest cell."),
  }),
  bestTimes: bestTimesSchema.describe('What `!besttime` says, whatever `days` is.'),
});
export type GameHistoryView = z.infer<typeof gameHistorySchema>;
