import { useEffect, useRef, useState } from 'preact/hooks';
import type { HiddenBy } from '../../../src/core/library/entries.ts';
import type { LibraryGame } from '../../../src/core/views/library-view.ts';
import { asFailure, type Failure } from '../connection/failure.ts';
import { dateAndTime, platformName } from '../format.ts';
import { Action } from '../parts/action.tsx';
import { Cover, Tag } from '../parts/figures.tsx';
import { FailureNotice } from '../parts/notice.tsx';
import { RemoveAdded } from './add-game-card.tsx';
import { CategoryChoice } from './category-choice.tsx';
import { Star } from './star.tsx';
import { useMark } from './use-library.ts';

const HIDDEN_BY: Record<HiddenBy, string> = {
  streamer: 'hidden by you',
  launcher: 'hidden in its launcher',
  adult: 'may be for adults only',
};

function matchOf({ name, categoryName, lookedUp }: LibraryGame): string | null {
  if (categoryName === null) return lookedUp ? 'not found on Twitch' : 'not looked up yet';
  return categoryName === name ? null : `on Twitch: ${categoryName}`;
}

function About({ game }: { game: LibraryGame }) {
  const details = [platformName(game.platform), game.installed && 'installed', matchOf(game)];
  return (
    <small>
      {details.filter(Boolean).join(' · ')} {game.doubtful && <Tag tone="caution">doubtful</Tag>}{' '}
      {game.hiddenBy && <Tag>{HIDDEN_BY[game.hiddenBy]}</Tag>}{' '}
      {game.skippedUntil && <Tag>skipped until {dateAndTime(game.skippedUntil)}</Tag>}
    </small>
  );
}

export function GameLine({ game, onUntick }: { game: LibraryGame; onUntick: () => void }) {
  const mark = useMark();
  const [searching, setSearching] = useState(false);
  const searchButton = useRef<HTMLButtonElement>(null);
  const [failure, setFailure] = useState<Failure | null>(null);
  // The box follows the click at once, and the bot's answer after that.
  const [ticked, setTicked] = useState(!game.hidden);
  useEffect(() => setTicked(!game.hidden), [game.hidden]);

  function tick(wanted: boolean): void {
    setTicked(wanted);
    setFailure(null);
    if (!wanted) onUntick();
    mark([game], { hidden: !wanted }).catch((error: unknown) => {
      setTicked(!wanted);
      setFailure(asFailure(error));
    });
  }

  function closeSearch(): void {
    setSearching(false);
    searchButton.current?.focus();
  }

  const skipped = game.skippedUntil !== null;
  const skip = skipped ? 'Stop skipping' : 'Skip';
  return (
    <li>
      <label class="game grow">
        <input
          type="checkbox"
          aria-label={game.name}
          checked={ticked}
          onChange={({ currentTarget }) => tick(currentTarget.checked)}
        />
        <Cover of={game} />
        <span>
          <strong class="name">{game.name}</strong>
          <About game={game} />
        </span>
      </label>
      <div class="actions">
        <Star name={game.name} keys={[game.key]} starred={game.starred} onFailure={setFailure} />
        {game.platform === 'added' ? (
          <RemoveAdded game={game} />
        ) : (
          <button
            type="button"
            class="button quiet"
            aria-label={`Category of ${game.name}`}
            ref={searchButton}
            aria-expanded={searching}
            onClick={() => setSearching(!searching)}
          >
            Category
          </button>
        )}
        <Action
          look="quiet"
          label={`${skip} ${game.name}`}
          run={() => mark([game], { skipped: !skipped })}
        >
          {skip}
        </Action>
      </div>
      <FailureNotice failure={failure} />
      {searching && <CategoryChoice game={game} onDone={closeSearch} />}
    </li>
  );
}
