// Sentences that several commands share.
import { staleAge, type Advice } from '../core/advice/advice.ts';
import type { Vacancy } from '../core/advice/explanations.ts';
import { figureFor, type RankedGame } from '../core/advice/ranking.ts';
import { inUnits } from '../core/base/english.ts';
import { Problem } from '../core/base/problem.ts';
import { ChatRefusal } from '../core/language/chat-refusal.ts';
import type { Phrasebook } from '../core/language/phrasebook.ts';
import { points } from '../core/scoring/score.ts';
import { ALL_LANGUAGES } from '../core/twitch/streams.ts';
import type { CommandParts } from './command.ts';
import type { Reply } from './reply.ts';

/** The one language whose streams are counted, by its name. Null for all. */
export const countedLanguage = (
  words: Phrasebook,
  { settings: { language } }: Advice,
): string | null => (language === ALL_LANGUAGES ? null : words.languageName(language));

export function noPick(words: Phrasebook, advice: Advice, vacancy: Vacancy): string {
  const language = vacancy === 'nobody-live' ? countedLanguage(words, advice) : null;
  return language === null
    ? words.say(`vacancy.${vacancy}`)
    : words.say('vacancy.nobodyLiveIn', { language });
}

export const noSuchGame = ({ say }: Phrasebook, { complete }: Advice): Reply => ({
  lead: say(complete ? 'title.unknown' : 'title.notYet'),
});

export function scopeOf(words: Phrasebook, advice: Advice): string {
  const language = countedLanguage(words, advice);
  return language === null ? '' : words.say('reply.scope', { language });
}

/** The number that the ranking is ordered by, out of 100. */
export const pointsOf = ({ settings }: Advice, game: RankedGame): number =>
  points(figureFor(settings.order, game));

export const inBrief = ({ say }: Phrasebook, advice: Advice, game: RankedGame): string =>
  say(game.oneChannel ? 'game.scoredOneChannel' : 'game.scored', {
    game: game.category.name,
    score: pointsOf(advice, game),
  });

/** Why an answer about these games may not hold: stale figures, or games that are yet to come. */
export function caveats(
  { say, duration }: Phrasebook,
  advice: Advice,
  games: readonly RankedGame[],
  now: number,
): string[] {
  const oldest = Math.min(advice.takenAt ?? now, ...games.map(({ measuredAt }) => measuredAt));
  const age = staleAge(advice, oldest, now);
  return [
    ...(age === null ? [] : [say('reply.stale', { age: duration(...inUnits(age)) })]),
    ...(advice.complete ? [] : [say('reply.stillMatching')]),
  ];
}

/** A problem's first half; its remedy is for the streamer, not for chat. */
export function refusal(
  { words, log }: Pick<CommandParts, 'words' | 'log'>,
  error: unknown,
): Reply {
  const { say, language } = words();
  if (error instanceof ChatRefusal) return { lead: say(error.key) };
  if (!(error instanceof Problem)) throw error;
  // Faults of Twitch or of the sign-in are told in English only.
  if (language === 'en') return { lead: error.summary };
  log.warn(error.message);
  return { lead: say('refusal.other') };
}
