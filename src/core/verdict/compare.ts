// Whether any of the subjects that were streamed went with more or fewer viewers than the others.
import { z } from 'zod';
import { groupBy } from '../base/lists.ts';
import {
  levelOf,
  modelAudience,
  type AudienceModel,
  type Difference,
  type Group,
} from './audience-model.ts';
import { cameAndWent, restsOnOneJump } from './changes.ts';
import type { Showing } from './showings.ts';

export const verdictSchema = z.object({
  verdict: z
    .enum(['better', 'worse', 'alike', 'too-early'])
    .describe('Against the other streams, with growth and raids taken out.'),
  streams: z.number().describe('How many finished streams it was in.'),
  lacks: z
    .enum(['streams', 'other-streams', 'another-spell', 'certainty'])
    .nullable()
    .describe('Why it is too early. Null when it is not.'),
  viewers: z.number().nullable().describe('Its usual audience. Null while it is too early.'),
  expected: z.number().nullable().describe('What the others would have had in its place.'),
});
export type Verdict = z.infer<typeof verdictSchema>;

export const FEWEST_STREAMS = 5;
/** The chance of calling any subject wrongly. It is low since a streamer looks after each stream. */
const FALSE_ALARMS = 0.01;
const SHARES_KEPT = 5;
/** A subject is like the others when, this surely, neither has so many times the other's audience. */
const ALIKE = { within: 1.5, surely: 0.95 };

export const tooEarly = (streams: number, lacks: Verdict['lacks']): Verdict => ({
  verdict: 'too-early',
  streams,
  lacks,
  viewers: null,
  expected: null,
});

/** How likely a difference this large is by chance, in either direction. */
function byChance(difference: Difference): number {
  const more = difference.chanceAbove(1);
  return 2 * Math.min(more, 1 - more);
}

function verdictOn(group: Group, difference: Difference, standsOut: boolean): Verdict {
  const { viewers, expected } = difference;
  const known = { streams: group.length, lacks: null, viewers, expected };
  if (standsOut) return { verdict: difference.chanceAbove(1) > 0.5 ? 'better' : 'worse', ...known };
  const isAlike =
    difference.chanceAbove(1 / ALIKE.within) >= ALIKE.surely &&
    difference.chanceAbove(ALIKE.within) <= 1 - ALIKE.surely;
  return isAlike ? { verdict: 'alike', ...known } : tooEarly(group.length, 'certainty');
}

/** The clearest first. It is then set apart, or one great game would make all the others worse. */
function judge(model: AudienceModel, groups: readonly Group[], level: number): Map<Group, Verdict> {
  const verdicts = new Map<Group, Verdict>();

  function compared(group: Group) {
    const ordinary = groups.filter((other) => other !== group && !verdicts.has(other));
    const apart = model.streamsOf(ordinary) >= FEWEST_STREAMS ? [...verdicts.keys()] : [];
    const difference = model.difference(group, apart);
    return { group, difference, chance: byChance(difference) };
  }

  while (verdicts.size < groups.length) {
    const open = groups.filter((group) => !verdicts.has(group)).map(compared);
    const [clearest] = open
      .filter(({ chance }) => chance <= level)
      .sort((a, b) => a.chance - b.chance);
    for (const { group, difference } of clearest ? [clearest] : open) {
      verdicts.set(group, verdictOn(group, difference, clearest !== undefined));
    }
  }
  return verdicts;
}

/** Subjects that are not judged yet soon will be, so a few of them have their share kept. */
function comparisons(subjects: number, judged: number): number {
  // Each of two against the other is one comparison.
  return subjects === 2 ? 1 : Math.max(judged, Math.min(subjects, SHARES_KEPT));
}

/** By subject. `showings` are oldest first. */
export async function compare(showings: readonly Showing[]): Promise<Map<string, Verdict>> {
  const bySubject = groupBy(showings, ({ subject }) => subject);
  const often = [...bySubject.values()].filter(({ length }) => length >= FEWEST_STREAMS);
  const seldom = [...bySubject.values()].filter((group) => !often.includes(group)).flat();
  const groups = seldom.length > 0 ? [...often, seldom] : often;

  function lackOf(group: Group): Verdict['lacks'] {
    if (group.length < FEWEST_STREAMS) return 'streams';
    const others = showings.filter((showing) => !group.includes(showing));
    if (groupBy(others, ({ startedAt }) => startedAt).size < FEWEST_STREAMS) return 'other-streams';
    return cameAndWent(group, showings) ? null : 'another-spell';
  }

  const candidates: Group[] = often.filter((group) => lackOf(group) === null);
  const level = FALSE_ALARMS / comparisons(bySubject.size, candidates.length);
  const judged =
    candidates.length > 0 ? judge(await modelAudience(showings, groups), groups, level) : undefined;

  function verdictOf(group: Group): Verdict {
    const found = candidates.includes(group) ? judged?.get(group) : undefined;
    if (!found) return tooEarly(group.length, lackOf(group));
    const { verdict, viewers, expected } = found;
    if (verdict === 'alike' || viewers === null || expected === null) return found;
    const difference = levelOf({ viewers }) - levelOf({ viewers: expected });
    return restsOnOneJump(group, showings, difference)
      ? tooEarly(group.length, 'another-spell')
      : found;
  }
  return new Map([...bySubject].map(([subject, group]) => [subject, verdictOf(group)]));
}
