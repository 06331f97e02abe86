// The advice in the shapes of `view-types.ts`.
import type { Advice } from './advice.ts';
import { HOUR, isoTime } from './clock.ts';
import type { CurrentGame } from './current-game.ts';
import type { Opportunity } from './opportunities.ts';
import type { RankedGame } from './ranking.ts';
import { ALL_LANGUAGES } from './store.ts';
import type { Category } from './twitch.ts';
import type {
  CategoryView,
  CurrentView,
  Freshness,
  GameView,
  OpportunitiesView,
  OpportunityView,
  RankingView,
} from './view-types.ts';
import { reasonFor } from './words.ts';

export const categoryView = ({ id, name, boxArtUrl }: Category): CategoryView => ({
  categoryId: id,
  name,
  boxArtUrl,
});

const freshness = ({ takenAt, staleAt, settings }: Advice): Freshness => ({
  takenAt: takenAt === null ? null : isoTime(takenAt),
  staleAt: staleAt === null ? null : isoTime(staleAt),
  simulated: settings.simulated,
});

const gameView = (game: RankedGame, previousRank: number | undefined): GameView => ({
  rank: game.rank,
  previousRank: previousRank ?? null,
  ...categoryView(game.category),
  platforms: game.category.platforms,
  score: game.score,
  outlook: game.outlook.score,
  confidence: game.outlook.confidence,
  position: game.position,
  factors: game.factors,
  viewers: game.figures.viewers,
  streams: game.figures.streams,
  oneChannel: game.oneChannel,
  reason: reasonFor(game),
  measuredAt: isoTime(game.measuredAt),
});

const currentView = ({ category, scored, measuredAt, ...standing }: CurrentGame): CurrentView => ({
  ...categoryView(category),
  ...standing,
  score: scored?.score ?? null,
  outlook: scored?.outlook.score ?? null,
  oneChannel: scored?.oneChannel ?? false,
  measuredAt: isoTime(measuredAt),
});

export function rankingView(advice: Advice): RankingView {
  const { order, horizon, language } = advice.settings;
  return {
    ...freshness(advice),
    order,
    outlookHours: horizon / HOUR,
    language: language === ALL_LANGUAGES ? null : language,
    usualViewers: advice.usualViewers,
    current: advice.current && currentView(advice.current),
    games: advice.ranking.map((game) => gameView(game, advice.previousRanks[game.category.id])),
  };
}

export const opportunityView = ({ category, ...evidence }: Opportunity): OpportunityView => ({
  ...categoryView(category),
  ...evidence,
});

export const opportunitiesView = (advice: Advice): OpportunitiesView => ({
  ...freshness(advice),
  rules: advice.settings.opportunities,
  longestHistory: advice.longestHistory,
  games: advice.opportunities.map(opportunityView),
});
