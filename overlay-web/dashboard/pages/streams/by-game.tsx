import type { Verdicts } from '../../../../src/core/verdict/verdicts.ts';
import type { StreamDetailsView } from '../../../../src/core/views/stream-details-view.ts';
import { whole } from '../../../shared/numbers.ts';
import { average } from '../../format.ts';
import { Card } from '../../parts/page.tsx';
import { useVerdicts } from '../../verdict/use-verdicts.ts';
import { GameVerdict, PicksVerdict } from '../../verdict/verdict.tsx';
import { gain, gameName, hoursAndMinutes } from './words.ts';

type Figures = StreamDetailsView['byGame'][number];

const COLUMNS = [
  { id: 'streams', title: 'Streams', write: whole },
  { id: 'minutes', title: 'Time', write: hoursAndMinutes },
  { id: 'avgViewers', title: 'Viewers', write: average },
  { id: 'avgViewersElsewhere', title: 'In other games', write: average },
  { id: 'peakViewers', title: 'Peak', write: whole },
  { id: 'chatters', title: 'Chatters', write: average },
  { id: 'followers', title: 'Followers', write: gain },
] as const;

const Row = ({ game, verdicts }: { game: Figures; verdicts: Verdicts | undefined }) => (
  <tr>
    <th scope="row">
      <span class="name">{gameName(game)}</span>
      <GameVerdict verdicts={verdicts} categoryId={game.categoryId} />
    </th>
    {COLUMNS.map(({ id, title, write }) => {
      const value = game[id];
      return (
        <td key={id} data-title={title}>
          {value === null ? <span class="muted">unknown</span> : write(value)}
        </td>
      );
    })}
  </tr>
);

export function ByGame({ games }: { games: readonly Figures[] }) {
  const verdicts = useVerdicts();
  return (
    <Card
      title="By game"
      lead="Viewers and chatters are averages. They include raids, so a higher one alone proves nothing."
    >
      <PicksVerdict verdicts={verdicts} />
      <table class="by-game">
        <thead>
          <tr>
            <th scope="col">Game</th>
            {COLUMNS.map(({ id, title }) => (
              <th key={id} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {games.map((game) => (
            <Row key={game.categoryId ?? ''} {...{ game, verdicts }} />
          ))}
        </tbody>
      </table>
    </Card>
  );
}
