import { isoTime } from '../core/base/clock.ts';
import { textCell } from '../core/base/csv.ts';
import { unique } from '../core/base/lists.ts';
import type { FigureStore } from '../core/history/figure-store.ts';
import { COLUMNS } from './row.ts';

/** All history as CSV, a day at a time. */
export async function* historyCsv(store: FigureStore): AsyncGenerator<string> {
  yield `${COLUMNS.join()}\n`;
  for await (const samples of store.history.everything()) {
    const categories = await store.categories.get(
      unique(samples.map(({ categoryId }) => categoryId)),
    );
    yield samples
      .map(({ takenAt, categoryId, viewers, streams, language, spread }) => {
        const time = isoTime(takenAt).replace('.000', '');
        const name = textCell(categories.get(categoryId)?.name ?? '');
        const cells = [
          time,
          categoryId,
          name,
          viewers,
          streams,
          language,
          spread?.largest,
          spread?.median,
          spread?.outsideWhales,
        ];
        return `${cells.join()}\n`;
      })
      .join('');
  }
}
