import type { Advice } from '../../core/advice/advice.ts';
import { vacancyOf } from '../../core/advice/explanations.ts';
import type { Opportunity } from '../../core/advice/opportunities.ts';
import type { Phrasebook } from '../../core/language/phrasebook.ts';
import type { Command, CommandParts } from '../command.ts';
import { caveats, countedLanguage, noPick, scopeOf } from '../phrases.ts';
import type { Reply } from '../reply.ts';

const MOST_NAMED = 3;

const draws = ({ category, avgViewersWhenLive }: Opportunity) => ({
  game: category.name,
  viewers: Math.round(avgViewersWhenLive),
});

const inDetail = ({ say }: Phrasebook, found: Opportunity): string =>
  say('opportunity.detail', {
    ...draws(found),
    peak: found.peakViewers,
    share: found.liveFraction,
  });

const namesOf = ({ list }: Phrasebook, found: readonly Opportunity[]): string =>
  list(found.map(({ category }) => category.name));

function none({ say }: Phrasebook, { longestHistory: done, settings }: Advice): string {
  const needed = settings.opportunities.minSnapshots;
  return done < needed ? say('opportunity.learning', { done, needed }) : say('opportunity.none');
}

export function opportunitiesReply(words: Phrasebook, advice: Advice, now: number): Reply {
  const vacancy = vacancyOf(advice);
  if (vacancy && (advice.takenAt === null || advice.categories.length === 0)) {
    return { lead: noPick(words, advice, vacancy) };
  }
  const notes = caveats(words, advice, [], now);
  const named = advice.opportunities.slice(0, MOST_NAMED);
  const [first, ...others] = named;
  if (!first) return { lead: none(words, advice), scope: scopeOf(words, advice), notes };

  const language = countedLanguage(words, advice);
  const games = namesOf(words, others);
  return {
    lead:
      language === null
        ? words.say('opportunity.first', draws(first))
        : words.say('opportunity.firstIn', { ...draws(first), language }),
    extras: others.length > 0 ? [words.say('opportunity.others', { games })] : [],
    notes,
    fields: {
      games: namesOf(words, named),
      details: named.map((found) => inDetail(words, found)).join(' '),
    },
  };
}

export const opportunities = ({ collector, clock, words }: CommandParts): Command => ({
  description: 'Up to three games that nobody streams now, though they find viewers.',
  role: 'viewer',
  fields: {
    games: 'Lantern Bay, Moth Patrol',
    details: 'Lantern Bay (about 60 viewers when live, peak 90, live 30% of the time).',
  },
  run: () => opportunitiesReply(words(), collector.advice.get(), clock.now()),
});
