// From the standings of one moment to its ranking and opportunities.
import { inSlices } from '../base/in-slices.ts';
import { chunks, unique } from '../base/lists.ts';
import type { OwnedCategory } from '../library/playable.ts';
import { hourOf, OUTLOOK_MEMORY } from '../scoring/outlook.ts';
import type { AdviceStore } from './advice-store.ts';
import { STALE_AFTER_INTERVALS, type Advice, type AdviceSettings } from './advice.ts';
import { findOpportunities } from './opportunities.ts';
import { appraise, rank, scored, type RankedGame } from './ranking.ts';
import type { Standing } from './standings.ts';
import { mayPick } from './stars.ts';

/** Chat gets a turn between the outlooks of so many games and the next. */
const GAMES_AT_ONCE = 100;

interface Moment extends Pick<Advice, 'starredIds' | 'titleIndex'> {
  categories: OwnedCategory[];
  standings: Standing[];
  takenAt: number | null;
  /** Where the outlook starts. */
  from: number;
  /** Category ids, in the order that is on air. */
  shown?: readonly string[];
}

export async function rankStandings(
  store: AdviceStore,
  { language, order, horizon }: AdviceSettings,
  { standings, takenAt, from, shown }: Pick<Moment, 'standings' | 'takenAt' | 'from' | 'shown'>,
): Promise<RankedGame[]> {
  const live = standings.filter(({ figures }) => figures.streams > 0);
  // Whole hours before the snapshot's own, so that nothing later than it can count.
  const end = takenAt ?? from;
  const span = { from, length: horizon };
  const games = [];
  for (const some of chunks(live, GAMES_AT_ONCE)) {
    const ids = some.map(({ category }) => category.id);
    const history = await store.history.hourlyScores(
      language,
      ids,
      hourOf(end - OUTLOOK_MEMORY),
      hourOf(end),
    );
    for (const game of some) {
      const appraisal = store.derive(game.figures, `${game.measuredAt},${from},${horizon}`, () =>
        appraise(game, history.get(game.category.id), span),
      );
      if (appraisal) games.push(scored(game, appraisal));
    }
  }
  return rank(games, order, shown);
}

export async function adviseOn(
  store: AdviceStore,
  settings: AdviceSettings,
  moment: Moment,
): Promise<Advice> {
  const { categories, standings, takenAt, starredIds, titleIndex } = moment;
  const ranking = await rankStandings(store, settings, {
    ...moment,
    standings: standings.filter(({ category }) => mayPick(moment, category)),
  });
  const totals = await store.history.totals(
    settings.language,
    categories.map(({ id }) => id),
  );
  // A category that the last scan could not measure may have streams by now.
  const deserted = await inSlices(standings, ({ category, empty, measuredAt }) =>
    empty && measuredAt >= (takenAt ?? 0) ? category : [],
  );
  const measured = new Set(standings.map(({ category }) => category));
  return {
    settings,
    takenAt,
    staleAt: takenAt === null ? null : takenAt + STALE_AFTER_INTERVALS * settings.interval,
    complete: true,
    ranking,
    previousRanks: {},
    categories: unique([...ranking.map(({ category }) => category), ...categories]),
    titleIndex,
    filteredOut: false,
    hiddenIds: new Set(),
    starredIds,
    matchedIds: [],
    matchedTitles: { titles: [], categoryIds: [] },
    unmeasured: categories.filter((category) => !measured.has(category)),
    opportunities: findOpportunities(deserted, totals, settings.opportunities),
    longestHistory: [...totals.values()].reduce(
      (most, { snapshots }) => Math.max(most, snapshots),
      0,
    ),
    usualViewers: null,
    current: null,
  };
}
