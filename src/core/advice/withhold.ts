import { categoryIdsOfCopies } from '../library/copies.ts';
import type { GameNames } from '../library/decisions.ts';
import { withoutGames } from '../matching/title-index.ts';
import type { Category } from '../twitch/categories.ts';
import type { Advice } from './advice.ts';

/** Games that the streamer has just hidden, or else skipped. */
export interface Withheld {
  games: readonly GameNames[];
  hidden: boolean;
}

/** The advice as it would be worked out anew, which takes seconds for a large library. */
export function withhold(advice: Advice, { games, hidden }: Withheld): Advice {
  const withheld = categoryIdsOfCopies(advice.matchedTitles, games);
  const stays = ({ id }: Category): boolean => !withheld.has(id);
  const { current, hiddenIds } = advice;
  return {
    ...advice,
    ranking: advice.ranking
      .filter(({ category }) => stays(category))
      .map((game, index) => ({ ...game, rank: index + 1 })),
    categories: advice.categories.filter(stays),
    titleIndex: withoutGames(advice.titleIndex, ({ id }) => withheld.has(id)),
    unmeasured: advice.unmeasured.filter(stays),
    opportunities: advice.opportunities.filter(({ category }) => stays(category)),
    hiddenIds: hidden ? new Set([...hiddenIds, ...withheld]) : hiddenIds,
    current: hidden && current && !stays(current.category) ? null : current,
  };
}
