import { useState } from 'preact/hooks';
import type { GameView, RankingView } from '../../../../src/core/views/ranking-view.ts';
import { ageOf } from '../../../shared/age.ts';
import { placeAmong, points } from '../../../shared/numbers.ts';
import { count } from '../../format.ts';
import { gameHref } from '../../hooks/use-route.ts';
import { Bar, Cover, Figure, Tag } from '../../parts/figures.tsx';
import { Icon } from '../../parts/icon.tsx';
import { GameVerdict } from '../../verdict/verdict.tsx';
import { Footer, type FooterProps } from './footer.tsx';
import { Why } from './why.tsx';

function Move({ game: { rank, previousRank } }: { game: GameView }) {
  const gained = (previousRank ?? rank) - rank;
  if (gained === 0) return null;
  const [way, arrow] = gained > 0 ? ['up', '▲'] : ['down', '▼'];
  return (
    <span class={`move ${way}`} role="img" aria-label={`${way} ${Math.abs(gained)}`}>
      {arrow} {Math.abs(gained)}
    </span>
  );
}

interface AudienceProps extends Pick<RankingView, 'takenAt' | 'tiedForBest'> {
  game: GameView;
}

export function Audience({ game, takenAt, tiedForBest }: AudienceProps) {
  const { viewers, streams, position, oneChannel, measuredAt } = game;
  return (
    <div class="facts">
      <span>
        {count(viewers, 'viewer')} in {count(streams, 'stream')}
      </span>
      {position !== null && (
        <span>
          you would be <strong>{placeAmong(position, streams + 1)}</strong>
        </span>
      )}
      {game.rank <= tiedForBest && <Tag>tied for best</Tag>}
      {oneChannel && <Tag tone="caution">one big channel</Tag>}
      {takenAt !== null && measuredAt < takenAt && <Tag>{ageOf(measuredAt, Date.now()).text}</Tag>}
    </div>
  );
}

interface RowProps extends AudienceProps, FooterProps {
  /** The number to show large: the one that the list is ordered by. */
  leading: 'outlook' | 'score';
}

const UNITS = { outlook: 'outlook', score: 'now' };

export function Row({ game, takenAt, mine, verdicts, tiedForBest, leading }: RowProps) {
  const [explained, setExplained] = useState(false);
  const other = leading === 'outlook' ? 'score' : 'outlook';
  return (
    <li class={game.rank === 1 ? 'card best' : 'card'}>
      <div class="row">
        <div class="rank">
          {game.rank}
          <Move game={game} />
        </div>
        <Cover of={game} />
        <div class="about">
          <a class="name" href={gameHref(game.categoryId)}>
            {game.name}
          </a>
          <Audience {...{ game, takenAt, tiedForBest }} />
          <Bar value={game[leading]} />
        </div>
        <div class="minor">
          <Figure value={points(game[other])} unit={UNITS[other]} />
        </div>
        <Figure value={points(game[leading])} unit={UNITS[leading]} />
        <button
          type="button"
          class="button quiet"
          aria-label={`Why ${game.name}`}
          aria-expanded={explained}
          onClick={() => setExplained(!explained)}
        >
          <span class="minor">Why</span>
          <Icon name="chevron" />
        </button>
      </div>
      <Footer {...{ game, mine, verdicts }} />
      {explained && (
        <Why game={game}>
          <GameVerdict verdicts={verdicts} categoryId={game.categoryId} />
        </Why>
      )}
    </li>
  );
}
