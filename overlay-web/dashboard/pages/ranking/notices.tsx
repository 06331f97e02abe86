import type { MyGamesView } from '../../../../src/core/views/my-games-view.ts';
import type { CurrentView } from '../../../../src/core/views/ranking-view.ts';
import { placeAmong } from '../../../shared/numbers.ts';
import { count } from '../../format.ts';
import { useBotState } from '../../hooks/use-connection.ts';
import { Notice } from '../../parts/notice.tsx';

/** The first thing that keeps the ranking from being right. */
export function Trouble() {
  const check = useBotState(({ status }) => status.checks).find(({ state }) => state === 'problem');
  if (!check) return null;
  return (
    <Notice tone="problem">
      <strong>{check.summary}</strong> {check.remedy} <a href="#/status">See the status</a>
    </Notice>
  );
}

export function Unreviewed({ owned, unreviewed: fresh }: MyGamesView) {
  const simulated = useBotState(({ status }) => status.simulated);
  if (simulated || fresh === 0) return null;
  return fresh === owned ? (
    <Notice tone="info">
      Before you go live, look through your games and add the overlay.{' '}
      <a href="#/setup/games">Finish the set-up</a>
    </Notice>
  ) : (
    <Notice tone="info">
      {count(fresh, 'new game was', 'new games were')} found.{' '}
      <a href="#/library/new">Look through them</a>
    </Notice>
  );
}

export const Playing = ({ current }: { current: CurrentView }) => (
  <Notice tone="info">
    You are live in <strong>{current.name}</strong> with {count(current.ownViewers, 'viewer')},{' '}
    {current.streams > 1 ? placeAmong(current.place, current.streams) : 'the only stream'} there.
    {current.oneChannel && ' One big channel has most of its audience.'}
  </Notice>
);

export const Matching = () => (
  <Notice tone="info">
    Your library is still being matched to Twitch's categories, so more games may join the ranking.
  </Notice>
);

export const NearTie = ({ games }: { games: number }) => (
  <Notice tone="info">
    The top <strong>{count(games, 'game')}</strong> are in a near tie, too close to tell apart. Play
    the one you feel like.
  </Notice>
);
