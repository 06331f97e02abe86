import { vacancyOf } from '../../core/advice/explanations.ts';
import { gamesMeantBy } from '../../core/advice/named-games.ts';
import { clockTime } from '../../core/base/local-time.ts';
import type { Phrasebook } from '../../core/language/phrasebook.ts';
import type { BestTimes, GoodHour } from '../../core/views/best-times-view.ts';
import { points } from '../../core/scoring/score.ts';
import type { Command, CommandParts } from '../command.ts';
import { noPick, noSuchGame, scopeOf } from '../phrases.ts';
import type { Reply } from '../reply.ts';

function hourInWords(words: Phrasebook, { weekday, hour, score }: GoodHour): string {
  const values = { time: clockTime(hour), score: points(score) };
  return weekday === null
    ? words.say('time.hour', values)
    : words.say('time.dayAndHour', { ...values, day: words.weekday(weekday) });
}

function answer(words: Phrasebook, game: string, { verdict, hours, timeZone }: BestTimes): Reply {
  if (verdict !== 'hours') return { lead: words.say(`time.${verdict}`, { game }) };
  const times = words.list(hours.map((hour) => hourInWords(words, hour)));
  const fields = { game, times, zone: timeZone };
  return { lead: words.say('time.hours', fields), fields };
}

export const bestTime = ({ collector, bestTimes, words }: CommandParts): Command => ({
  description: 'The best hours to stream the top pick, or a named game.',
  role: 'viewer',
  fields: {
    game: 'Lantern Bay',
    times: 'Tue 19:00 (92/100), Sat 14:00 (90/100)',
    zone: 'Europe/Berlin',
  },
  async run(_, title) {
    const advice = collector.advice.get();
    const vacancy = vacancyOf(advice);
    if (vacancy && (title === '' || advice.takenAt === null || advice.categories.length === 0)) {
      return { lead: noPick(words(), advice, vacancy) };
    }
    const [category] = title === '' ? advice.categories : gamesMeantBy(title, advice);
    if (!category) return noSuchGame(words(), advice);
    return {
      ...answer(words(), category.name, await bestTimes(category.id)),
      scope: scopeOf(words(), advice),
    };
  },
});
