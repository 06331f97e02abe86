import { loadLibrary } from '../library/entries.ts';
import { playableCategories, type OwnedCategory } from '../library/playable.ts';
import { indexTitles } from '../matching/title-index.ts';
import type { AdviceStore } from './advice-store.ts';
import type { Advice, AdviceSettings } from './advice.ts';
import { adviseOn } from './advise.ts';
import { asOneSnapshot, standingsAt, type Viewpoint } from './standings.ts';
import { starredIn } from './stars.ts';

async function categoriesInHistory({ store, language }: Viewpoint): Promise<OwnedCategory[]> {
  const categories = await store.categories.get(await store.history.categoryIds(language));
  return [...categories.values()].map((category) => ({ ...category, platforms: [], titles: [] }));
}

/** From history, ranked on nothing later than the time. With no library, of every game in history. */
export async function adviceAt(
  store: AdviceStore,
  channelId: string,
  settings: AdviceSettings,
  time: number,
): Promise<Advice> {
  const viewpoint: Viewpoint = { store, channelId, language: settings.language };
  const library = await loadLibrary(store, channelId);
  const categories =
    library.length > 0
      ? playableCategories(library, settings.filters, time)
      : await categoriesInHistory(viewpoint);
  const snapshot = asOneSnapshot(await standingsAt(viewpoint, categories, time), settings.interval);
  const starredIds = settings.starredOnly ? starredIn(library) : null;
  const titleIndex = await indexTitles(categories);
  return adviseOn(store, settings, { categories, titleIndex, starredIds, ...snapshot, from: time });
}
