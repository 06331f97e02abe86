import type { Advice } from '../../core/advice/advice.ts';
import { reasonOf, vacancyOf, type Vacancy } from '../../core/advice/explanations.ts';
import { gamesMeantBy } from '../../core/advice/named-games.ts';
import { tiedForBest, type RankedGame } from '../../core/advice/ranking.ts';
import { mayPick } from '../../core/advice/stars.ts';
import type { Phrasebook } from '../../core/language/phrasebook.ts';
import type { OwnedCategory } from '../../core/library/playable.ts';
import type { Command, CommandParts, NameOf } from '../command.ts';
import {
  caveats,
  countedLanguage,
  inBrief,
  noPick,
  noSuchGame,
  pointsOf,
  scopeOf,
} from '../phrases.ts';
import type { Reply } from '../reply.ts';

const RUNNERS_UP = 2;

function why({ say }: Phrasebook, game: RankedGame): string {
  const { list, demand } = reasonOf(game);
  const { viewers, streams } = game.figures;
  if (demand === 'one-channel') return say('best.oneChannel', { viewers });
  if (list === 'crowded') return say('best.crowded', { streams });
  return say(demand === 'low' ? 'best.quiet' : 'best.roomy', { viewers, streams });
}

function fieldsOf(words: Phrasebook, advice: Advice, game: RankedGame): Reply['fields'] {
  const { rank, position, figures } = game;
  const { list, demand } = reasonOf(game);
  const next = advice.ranking.slice(rank, rank + RUNNERS_UP);
  return {
    game: game.category.name,
    rank,
    score: pointsOf(advice, game),
    viewers: words.whole(figures.viewers),
    streams: words.whole(figures.streams),
    reason: words.say(`reason.${list}.${demand}`),
    position:
      position === null
        ? words.say('position.unknown')
        : words.say('position', { place: position, total: figures.streams + 1 }),
    next: words.list(next.map((other) => inBrief(words, advice, other))),
  };
}

/** `tied` counts all that are level with the best pick, named or not. */
function others({ say, list }: Phrasebook, named: readonly RankedGame[], tied: number): string {
  const games = list(
    named.map(({ category: { name }, oneChannel }) =>
      oneChannel ? say('game.oneChannel', { game: name }) : name,
    ),
  );
  const more = tied - named.length;
  if (more > 0) return say('best.asGoodAndMore', { games, more });
  return say(tied > 0 ? 'best.asGood' : 'best.next', { games });
}

function nothingRanked(
  words: Phrasebook,
  advice: Advice,
  vacancy: Vacancy,
  now: number,
  nameOf: NameOf,
): Reply {
  const lead = noPick(words, advice, vacancy);
  if (vacancy !== 'nobody-live' && vacancy !== 'no-star-live') return { lead };
  const command = advice.opportunities.length > 0 ? nameOf('opportunities') : null;
  return {
    lead,
    scope: vacancy === 'no-star-live' ? scopeOf(words, advice) : undefined,
    extras: command ? [words.say('vacancy.try', { command })] : [],
    notes: caveats(words, advice, [], now),
  };
}

export function topPick(words: Phrasebook, advice: Advice, now: number, nameOf: NameOf): Reply {
  const [best] = advice.ranking;
  if (!best) return nothingRanked(words, advice, vacancyOf(advice) ?? 'nobody-live', now, nameOf);

  const tied = tiedForBest(advice.ranking, advice.settings.order).slice(1);
  const next =
    tied.length > 0 ? tied.slice(0, RUNNERS_UP) : advice.ranking.slice(1, 1 + RUNNERS_UP);
  const [game, score] = [best.category.name, pointsOf(advice, best)];
  return {
    lead: words.say(tied.length > 0 ? 'best.tied' : 'best.alone', { game, score }),
    extras: [why(words, best), ...(next.length > 0 ? [others(words, next, tied.length)] : [])],
    scope: scopeOf(words, advice),
    notes: caveats(words, advice, [best, ...next], now),
    fields: fieldsOf(words, advice, best),
  };
}

function place(words: Phrasebook, advice: Advice, game: RankedGame): string {
  const { ranking, settings } = advice;
  const isTied = tiedForBest(ranking, settings.order).includes(game);
  return words.say(isTied ? 'rank.tied' : 'rank.plain', {
    game: game.category.name,
    rank: game.rank,
    total: ranking.length,
    score: pointsOf(advice, game),
  });
}

function unranked(words: Phrasebook, advice: Advice, category: OwnedCategory, now: number): Reply {
  const game = category.name;
  if (!mayPick(advice, category)) return { lead: words.say('rank.unstarred', { game }) };
  if (advice.unmeasured.includes(category)) return { lead: words.say('rank.unmeasured', { game }) };
  const language = countedLanguage(words, advice);
  const opportunity = advice.opportunities.find((found) => found.category === category);
  return {
    lead:
      language === null
        ? words.say('rank.none', { game })
        : words.say('rank.noneIn', { game, language }),
    extras: opportunity
      ? [words.say('rank.draws', { viewers: Math.round(opportunity.avgViewersWhenLive) })]
      : [],
    notes: caveats(words, advice, [], now),
  };
}

function standing(words: Phrasebook, advice: Advice, category: OwnedCategory, now: number): Reply {
  const game = advice.ranking.find((ranked) => ranked.category === category);
  if (!game) return unranked(words, advice, category, now);
  return {
    lead: place(words, advice, game),
    extras: [why(words, game)],
    scope: scopeOf(words, advice),
    notes: caveats(words, advice, [game], now),
    fields: fieldsOf(words, advice, game),
  };
}

export const bestGame = ({ collector, clock, nameOf, words }: CommandParts): Command => ({
  description: 'The top pick with its reason and two runners-up, or the rank of a named game.',
  role: 'viewer',
  fields: {
    game: 'Lantern Bay',
    rank: '1',
    score: '92',
    viewers: '54',
    streams: '8',
    reason: 'a spot on the first screen, with viewers to go round',
    position: '3rd of 9',
    next: 'Orbit Couriers (88/100), Moth Patrol (81/100)',
  },
  run(_, title) {
    const advice = collector.advice.get();
    if (title === '' || advice.takenAt === null || advice.categories.length === 0) {
      return topPick(words(), advice, clock.now(), nameOf);
    }
    const [category] = gamesMeantBy(title, advice);
    return category
      ? standing(words(), advice, category, clock.now())
      : noSuchGame(words(), advice);
  },
});
