import { whole } from '../../../shared/numbers.ts';
import { average } from '../../format.ts';
import { gain, gameName, hoursAndMinutes, type Game } from './words.ts';

function Fact(props: { value: number | null; write: (value: number) => string; of: string }) {
  const { value, write, of } = props;
  return (
    <span>
      {of} {value === null ? 'unknown' : <strong>{write(value)}</strong>}
    </span>
  );
}

function Rank({ pick }: Pick<Game, 'pick'>) {
  if (!pick) return null;
  if (pick.rank === null || pick.outlook === null) return <span>not in your ranking</span>;
  return (
    <span>
      ranked <strong>{whole(pick.rank)}</strong> of {whole(pick.of)}, outlook{' '}
      <strong>{whole(pick.outlook * 100)}</strong>
    </span>
  );
}

export const GamesPlayed = ({ games }: { games: readonly Game[] }) => (
  <ol class="games-played">
    {games.map((game, index) => (
      <li key={index}>
        <span class="name">{gameName(game)}</span>
        <div class="facts">
          <Fact of="time" value={game.minutes} write={hoursAndMinutes} />
          <Fact of="viewers" value={game.avgViewers} write={average} />
          <Fact of="peak" value={game.peakViewers} write={whole} />
          <Fact of="chatters" value={game.chatters} write={whole} />
          <Fact of="followers" value={game.followers} write={gain} />
          <Rank pick={game.pick} />
        </div>
      </li>
    ))}
  </ol>
);
