import { unique } from '../base/lists.ts';
import { categoryIdsOfCopies } from '../library/copies.ts';
import type { GameNames } from '../library/decisions.ts';
import type { AdviceStore } from './advice-store.ts';
import type { Advice } from './advice.ts';
import { rankStandings } from './advise.ts';
import { latestStandings } from './standings.ts';

/** Games that the streamer has just starred, or taken the star from. */
export interface Starred {
  games: readonly GameNames[];
  starred: boolean;
}

/** The advice as it would be worked out anew, from the figures of the starred games alone. */
export async function restar(
  store: AdviceStore,
  channelId: string,
  advice: Advice,
  { games, starred }: Starred,
): Promise<Advice> {
  const { settings, takenAt, categories } = advice;
  // Open pages still learn of the star by a new advice.
  if (advice.starredIds === null) return { ...advice };
  const starredIds = new Set(advice.starredIds);
  for (const id of categoryIdsOfCopies(advice.matchedTitles, games)) {
    starredIds[starred ? 'add' : 'delete'](id);
  }
  if (takenAt === null) return { ...advice, starredIds };

  const standings = await latestStandings(
    { store, channelId, language: settings.language },
    categories.filter(({ id }) => starredIds.has(id)),
    advice.usualViewers,
  );
  const shown = advice.ranking.map(({ category }) => category.id);
  const ranking = await rankStandings(store, settings, {
    standings,
    takenAt,
    from: takenAt,
    shown,
  });
  return {
    ...advice,
    starredIds,
    ranking,
    categories: unique([...ranking.map(({ category }) => category), ...categories]),
  };
}
