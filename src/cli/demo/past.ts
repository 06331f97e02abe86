import { DAY, MINUTE } from '../../core/clock.ts';
import { figuresOf } from '../../core/figures.ts';
import { groupBy } from '../../core/lists.ts';
import { ALL_LANGUAGES, type CategorySample, type Store } from '../../core/store.ts';
import type { DemoScene } from './scene.ts';

const LENGTH = 14 * DAY;
const STEP = 15 * MINUTE;

/** Stores the history that two weeks of scans would have left. */
export async function inventPast(store: Store, scene: DemoScene, now: number): Promise<void> {
  const samples: CategorySample[] = [];
  for (let takenAt = now - LENGTH; takenAt < now; takenAt += STEP) {
    const live = groupBy(scene.streamsAt(takenAt), (stream) => stream.categoryId);
    for (const { id } of scene.categories) {
      const viewerCounts = live.get(id)?.map(({ viewers }) => viewers) ?? [];
      samples.push({ categoryId: id, takenAt, ...figuresOf(viewerCounts) });
    }
  }
  await store.history.add(ALL_LANGUAGES, samples, STEP);
}
