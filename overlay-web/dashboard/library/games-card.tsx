import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { LibraryGame } from '../../../src/core/views/library-view.ts';
import { whole } from '../../shared/numbers.ts';
import { searchable } from '../format.ts';
import { Chips } from '../parts/chips.tsx';
import { TextField } from '../parts/fields.tsx';
import { Notice } from '../parts/notice.tsx';
import { Card } from '../parts/page.tsx';
import { Paged } from '../parts/paged.tsx';
import { Empty } from '../parts/states.tsx';
import { StoreFilter } from '../parts/store-filter.tsx';
import { GameLine } from './game-line.tsx';
import { shelvesOf, withTwinsHidden } from './shelves.ts';

interface Props {
  games: LibraryGame[];
  /** Opens on the games that have not been looked through. */
  onlyNew?: boolean;
}

function Browser({ games, onlyNew }: Props) {
  const [shelfId, setShelfId] = useState(onlyNew ? 'new' : 'all');
  const [query, setQuery] = useState('');
  const [platform, setPlatform] = useState('');
  const [unticked, setUnticked] = useState<ReadonlySet<string>>(new Set());

  const sorted = useMemo(() => withTwinsHidden(games), [games]);
  const shelves = useMemo(() => shelvesOf(sorted, unticked), [sorted, unticked]);
  const wanted = searchable(query);
  const found = (shelves.find(({ id }) => id === shelfId)?.games ?? []).filter(
    (game) => (!platform || game.platform === platform) && searchable(game.name).includes(wanted),
  );

  return (
    <>
      <Chips
        label="Show"
        choices={shelves.map(
          ({ id, title, games }) => [id, `${title} (${whole(games.length)})`] as const,
        )}
        value={shelfId}
        onChange={(id) => {
          setShelfId(id);
          setUnticked(new Set());
        }}
      />
      <div class="filters">
        <TextField label="Search" type="search" value={query} onChange={setQuery} />
        <StoreFilter
          platforms={games.map((game) => game.platform)}
          value={platform}
          onChange={setPlatform}
        />
      </div>
      {found.length === 0 ? (
        <Empty icon="library" title="No games here" />
      ) : (
        <Paged key={[shelfId, wanted, platform].join()} items={found} label="games">
          {(game) => (
            <GameLine
              key={game.key}
              game={game}
              onUntick={() => setUnticked((keys) => new Set(keys).add(game.key))}
            />
          )}
        </Paged>
      )}
    </>
  );
}

export const GamesCard = (props: Props & { actions?: ComponentChildren }) => (
  <Card
    title="Your games"
    lead="Untick a game to hide it from chat, the overlay and the ranking. Skip leaves it out for two weeks. Star those that you want to play."
    actions={props.actions}
  >
    {props.games.length === 0 ? (
      <Empty icon="library" title="No games yet">
        bestgame reads Steam, Epic, GOG Galaxy, the Xbox app, Battle.net and most other launchers.
        You can also add a game, a file or your Steam profile below.
      </Empty>
    ) : (
      <>
        <Notice tone="info">
          Games that seem to be for adults only start hidden, but that check is not complete. Look
          through the list before you go live.
        </Notice>
        <Browser games={props.games} onlyNew={props.onlyNew} />
      </>
    )}
  </Card>
);
