import { evidenceInWords, historyProgress } from '../../core/words.ts';
import type { Command, CommandParts } from '../command.ts';
import { ageNote, NOT_SCANNED } from '../phrases.ts';

const MOST_NAMED = 3;

export const opportunities = ({ collector, clock }: CommandParts): Command => ({
  name: 'opportunities',
  role: 'viewer',
  run() {
    const advice = collector.advice.get();
    if (advice.takenAt === null) return NOT_SCANNED;
    const note = ageNote(advice, [], clock.now());
    const [first, ...others] = advice.opportunities
      .slice(0, MOST_NAMED)
      .map((found) => `${found.category.name} (${evidenceInWords(found)}).`);
    if (first === undefined) return { lead: historyProgress(advice), note };
    return { lead: `Nobody is streaming these now: ${first}`, extras: others, note };
  },
});
