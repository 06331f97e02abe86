import type { Verdict } from '../../../src/core/verdict/compare.ts';
import type { Verdicts } from '../../../src/core/verdict/verdicts.ts';
import { average, count } from '../format.ts';

const NAMES: Record<Verdict['verdict'], string> = {
  better: 'more viewers for you',
  worse: 'fewer viewers for you',
  alike: 'about your usual',
  'too-early': 'too early to tell',
};

const PICKS: Record<Verdict['verdict'], string> = {
  better: 'Following the picks has gone with more viewers for you.',
  worse: 'Following the picks has gone with fewer viewers for you.',
  alike: 'Following the picks has gone with about your usual audience.',
  'too-early': 'It is too early to tell whether following the picks goes with more viewers.',
};

/** What a verdict rests on, or what it still lacks. */
function grounds({ streams, lacks, viewers, expected }: Verdict, fewest: number): string {
  const seen = count(streams, 'finished stream');
  switch (lacks) {
    case 'streams':
      return `${seen} so far; it takes at least ${fewest}.`;
    case 'other-streams':
      return `${seen}, but it takes ${fewest} of something else to compare with.`;
    case 'another-spell':
      return `${seen}, but in long runs. Take turns with something else, to tell it from a change in your channel.`;
    case 'certainty':
      return `${seen}, and the difference could still be chance.`;
    case null:
      return `About ${average(viewers ?? 0)} viewers in ${seen}, against ${average(expected ?? 0)} otherwise.`;
  }
}

interface GameProps {
  verdicts: Verdicts | undefined;
  categoryId: string | null;
  /** Leaves the grounds to a tooltip. */
  brief?: boolean;
}

/** Nothing for a game that was in no finished stream. */
export function GameVerdict({ verdicts, categoryId, brief }: GameProps) {
  const found = verdicts?.games.find((game) => game.categoryId === categoryId);
  if (!verdicts || !found) return null;
  const why = grounds(found, verdicts.fewestStreams);
  return (
    <span class="verdict">
      <span class={`tag ${found.verdict}`} title={brief ? why : undefined}>
        {NAMES[found.verdict]}
      </span>{' '}
      {!brief && <small>{why}</small>}
    </span>
  );
}

export function PicksVerdict({ verdicts }: { verdicts: Verdicts | undefined }) {
  if (!verdicts) return null;
  const { picks, fewestStreams, topPicks } = verdicts;
  return (
    <p>
      <strong>{PICKS[picks.verdict]}</strong> {grounds(picks, fewestStreams)}{' '}
      <span class="muted">
        A pick is a game that was in your top {topPicks} when you began it. Growth and raids are
        taken out.
      </span>
    </p>
  );
}
