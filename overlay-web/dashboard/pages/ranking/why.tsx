import type { ComponentChildren } from 'preact';
import type { Factors } from '../../../../src/core/scoring/score.ts';
import type { GameView } from '../../../../src/core/views/ranking-view.ts';
import { points } from '../../../shared/numbers.ts';
import { sentence } from '../../format.ts';
import { Bar } from '../../parts/figures.tsx';

/** Each factor's part of the 100 points. */
const FACTORS: readonly [keyof Factors, string, number, string][] = [
  ['visibility', 'Visibility', 45, 'Is your stream seen without scrolling?'],
  ['demand', 'Demand', 35, 'Does a typical stream have viewers?'],
  ['audienceFloor', 'Audience', 10, 'Are enough people watching in all?'],
  ['balance', 'Balance', 10, 'Are they spread over several channels?'],
];

export const Why = ({ game, children }: { game: GameView; children?: ComponentChildren }) => (
  <div class="why stack">
    <p>
      {sentence(game.reason)}{' '}
      <span class="muted">
        It scores {points(game.score)} now; the outlook of {points(game.outlook)} has{' '}
        {game.confidence} confidence.
      </span>
    </p>
    <ul class="factors">
      {FACTORS.map(([factor, name, most, question]) => (
        <li key={factor}>
          <div class="spread">
            <strong>{name}</strong> {Math.round(game.factors[factor] * most)} of {most}
          </div>
          <Bar value={game.factors[factor]} />
          <small>{question}</small>
        </li>
      ))}
    </ul>
    {children}
  </div>
);
