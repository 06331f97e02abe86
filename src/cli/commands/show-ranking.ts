import { staleAge, type Advice } from '../../core/advice/advice.ts';
import { positionInWords, vacancyOf, type Vacancy } from '../../core/advice/explanations.ts';
import { duration } from '../../core/base/english.ts';
import { languageName } from '../../core/language/languages.ts';
import { points } from '../../core/scoring/score.ts';
import { ALL_LANGUAGES } from '../../core/twitch/streams.ts';
import { rankingView } from '../../core/views/ranking-view.ts';
import { table } from '../table.ts';
import { print, printJson, tell } from '../terminal.ts';
import type { JsonOption } from './json-option.ts';

export const VACANCIES: Record<Vacancy, string> = {
  'not-scanned': 'Nothing has been measured yet. Run "bestgame scan".',
  matching: 'Your library is still being matched, so more games may join the ranking.',
  filtered: 'LIBRARY_PLATFORMS or LIBRARY_INSTALLED_ONLY leaves no game to rank.',
  'no-games': 'There is no game to rank. "bestgame matches" shows what was found.',
  unmeasured: 'Some of your games are not measured yet, and nobody is streaming the others.',
  'nobody-live': 'Nobody is streaming any of your games.',
  'no-stars': 'STARRED_ONLY is on, and no game has a star. "bestgame star TITLE" gives one.',
  'no-star-live': 'STARRED_ONLY is on, and nobody is streaming any of your starred games.',
};

export function showRanking(advice: Advice, now: number, { json }: JsonOption): void {
  if (advice.takenAt === null) tell(VACANCIES['not-scanned']);
  if (json) return printJson(rankingView(advice));
  if (advice.takenAt === null) return;
  const { language } = advice.settings;
  if (language !== ALL_LANGUAGES) tell(`Only streams in ${languageName(language)} count.`);
  const vacancy = vacancyOf(advice);
  if (vacancy) return print(VACANCIES[vacancy]);
  if (advice.starredIds) tell('Only starred games are ranked.');
  if (!advice.complete) tell(VACANCIES.matching);

  const rows = advice.ranking.map((game) => {
    const age = staleAge(advice, game.measuredAt, now);
    const notes = [
      ...(game.oneChannel ? ['mostly one channel'] : []),
      ...(age === null ? [] : [`${duration(age)} old`]),
    ];
    const name = game.category.name + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
    const { outlook, score, figures } = game;
    const scores = [points(outlook.score), outlook.confidence, points(score)];
    return [
      game.rank,
      ...scores,
      figures.viewers,
      figures.streams,
      positionInWords(game) ?? '',
      name,
    ];
  });
  print(table(['#', 'Outlook', 'Confidence', 'Score', 'Viewers', 'Streams', 'You', 'Game'], rows));
}
