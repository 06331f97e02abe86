import type { Advice } from '../../core/advice.ts';
import { findByTitle } from '../../core/find-by-title.ts';
import type { OwnedCategory, RankedGame } from '../../core/ranking.ts';
import {
  audienceInWords,
  evidenceInWords,
  positionInWords,
  reasonFor,
  wholeNumber,
} from '../../core/words.ts';
import type { Command, CommandParts } from '../command.ts';
import { ageNote, figureInWords, inBrief, NO_SUCH_GAME, NOT_SCANNED } from '../phrases.ts';
import type { Reply } from '../reply.ts';

const RUNNERS_UP = 2;

function inFull(advice: Advice, game: RankedGame): string {
  const confidence =
    advice.settings.order === 'outlook' ? `, ${game.outlook.confidence} confidence` : '';
  const position = positionInWords(game);
  return (
    `(${figureInWords(advice, game)}${confidence}): ${audienceInWords(game.figures)}; ${reasonFor(game)}.` +
    (position === null ? '' : ` You would be ${position} by viewers.`)
  );
}

function topPick(advice: Advice, now: number): Reply {
  const shown = advice.ranking.slice(0, 1 + RUNNERS_UP);
  const [best, ...runnersUp] = shown;
  const note = ageNote(advice, shown, now);
  if (!best) {
    return { lead: "Nobody is streaming any of this library's games. Try !opportunities.", note };
  }
  return {
    lead: `Best pick: ${best.category.name} ${inFull(advice, best)}`,
    extras: runnersUp.map((game) => `#${game.rank} ${inBrief(advice, game)}.`),
    note,
  };
}

function standing(advice: Advice, category: OwnedCategory, now: number): Reply {
  const game = advice.ranking.find((ranked) => ranked.category === category);
  if (game) {
    const place = `#${game.rank} of ${wholeNumber(advice.ranking.length)}`;
    const note = ageNote(advice, [game], now);
    return { lead: `${category.name} is ${place} ${inFull(advice, game)}`, note };
  }
  if (advice.unmeasured.includes(category)) {
    return { lead: `${category.name} has not been measured yet.` };
  }
  const opportunity = advice.opportunities.find((found) => found.category === category);
  return {
    lead: `${category.name} has no rank: nobody else is streaming it.`,
    extras: opportunity ? [`It is an opportunity: ${evidenceInWords(opportunity)}.`] : [],
    note: ageNote(advice, [], now),
  };
}

export const bestGame = ({ collector, clock }: CommandParts): Command => ({
  name: 'bestgame',
  role: 'viewer',
  run(title) {
    const advice = collector.advice.get();
    if (advice.takenAt === null) return NOT_SCANNED;
    if (title === '') return topPick(advice, clock.now());
    const [category] = findByTitle(title, advice.categories);
    return category ? standing(advice, category, clock.now()) : NO_SUCH_GAME;
  },
});
