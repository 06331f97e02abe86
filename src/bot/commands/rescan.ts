import type { Advice } from '../../core/advice/advice.ts';
import { vacancyOf } from '../../core/advice/explanations.ts';
import { tiedForBest, type RankedGame } from '../../core/advice/ranking.ts';
import { MINUTE, SECOND } from '../../core/base/clock.ts';
import type { ScanOutcome } from '../../core/collector/collector.ts';
import type { ScanReport } from '../../core/collector/scan-report.ts';
import type { Phrasebook } from '../../core/language/phrasebook.ts';
import type { Command, CommandParts } from '../command.ts';
import { inBrief, noPick, scopeOf } from '../phrases.ts';
import type { Reply } from '../reply.ts';

const RESCAN_EVERY = MINUTE;
/** The part of the ranking in which a move is news. */
const TOP = 5;

const whatWasLeftOut = ({ say }: Phrasebook, { unknown, unreadSources }: ScanReport): string[] => [
  ...(unknown.length > 0 ? [say('rescan.unmeasured', { count: unknown.length })] : []),
  ...(unreadSources > 0 ? [say('rescan.unread', { count: unreadSources })] : []),
];

function move(
  { say }: Phrasebook,
  { category, rank }: RankedGame,
  old: number | undefined,
): string[] {
  const values = { game: category.name, rank };
  if (old === undefined) return [say('rescan.new', values)];
  return old === rank ? [] : [say(old > rank ? 'rescan.up' : 'rescan.down', values)];
}

function headline({ say }: Phrasebook, game: string, isNew: boolean, isTied: boolean): string {
  if (isTied) return say('rescan.tied', { game });
  return say(isNew ? 'rescan.newBest' : 'rescan.sameBest', { game });
}

function whatChanged(words: Phrasebook, before: Advice, outcome: ScanOutcome): Reply {
  if (outcome.kind === 'failed') return { lead: words.say('rescan.failed') };
  const { after, report } = outcome;
  const leftOut = whatWasLeftOut(words, report);
  const [best, ...others] = after.ranking.slice(0, TOP);
  if (!best) {
    const why = noPick(words, after, vacancyOf(after) ?? 'nobody-live');
    return { lead: words.say('rescan.done'), extras: [why], notes: leftOut };
  }

  const oldRanks = new Map(before.ranking.map(({ category, rank }) => [category.id, rank]));
  const moves = others.flatMap((game) => move(words, game, oldRanks.get(game.category.id)));
  const isNew = oldRanks.get(best.category.id) !== 1;
  const isTied = tiedForBest(after.ranking, after.settings.order).length > 0;
  const extras = isNew || moves.length > 0 ? moves : [words.say('rescan.unchanged')];
  const game = inBrief(words, after, best);
  return {
    lead: headline(words, game, isNew, isTied),
    extras,
    scope: scopeOf(words, after),
    notes: after.complete ? leftOut : [...leftOut, words.say('reply.stillMatching')],
    fields: { game, changes: extras.join(' ') },
  };
}

function notYet({ say }: Phrasebook, forBudget: number, pause: number): Reply {
  const seconds = Math.ceil(Math.max(forBudget, pause) / SECOND);
  return pause > forBudget
    ? { lead: say('rescan.wait', { seconds }) }
    : { lead: say('refusal.overBudget'), extras: [say('rescan.next', { seconds })] };
}

export function rescan({ collector, claims, audit, words }: CommandParts): Command {
  let asking = 0;

  async function scanOnce(): Promise<Reply> {
    // The scan may wait behind other work, whose changes are news to the asker too.
    const before = collector.advice.get();
    const forBudget = await collector.rescanWait();
    // A rescan that is refused starts no pause of its own.
    const pause = await claims.take({ key: 'rescan', length: forBudget > 0 ? 0 : RESCAN_EVERY });
    if (forBudget > 0 || pause > 0) return notYet(words(), forBudget, pause);
    audit('rescan');
    const outcome = await collector.scan();
    return whatChanged(words(), before, outcome);
  }

  return {
    description: 'Measures again now, at most once a minute, and says what changed.',
    role: 'moderator',
    fields: { game: 'Lantern Bay (92/100)', changes: 'Moth Patrol is up to #2.' },
    // The answer to the first who asked serves them all.
    run: () => (asking++ > 0 ? null : scanOnce().finally(() => (asking = 0))),
  };
}
