// The streamer's side of a ranked game: what they have played of it, and the ways to begin.
import type { MyGame } from '../../../../src/core/views/my-games-view.ts';
import { count } from '../../format.ts';
import { Icon } from '../../parts/icon.tsx';

function playtime(minutes: number): string {
  if (minutes === 0) return 'no playtime';
  return `${minutes < 60 ? count(minutes, 'minute') : count(minutes / 60, 'hour')} played`;
}

const day = (time: string): string =>
  new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });

/** What no launcher says is left unsaid. */
export const Played = ({ mine: { playtimeMinutes, lastPlayed, installed } }: { mine: MyGame }) => (
  <>
    {installed !== null && <span>{installed ? 'installed' : 'not installed'}</span>}
    {playtimeMinutes !== null && <span>{playtime(playtimeMinutes)}</span>}
    {lastPlayed !== null && <span>last played {day(lastPlayed)}</span>}
  </>
);

export function PlayLink({ name, play }: { name: string; play: MyGame['play'] }) {
  if (!play) return null;
  // In a window of its own, so that a browser which lacks the launcher keeps the dashboard.
  return (
    <a
      class="button"
      href={play.url}
      target="_blank"
      rel="noreferrer"
      aria-label={`Play ${name}`}
      title={`${play.starts ? 'Starts it' : 'Opens its page'} in ${play.launcher}`}
    >
      <Icon name="play" /> Play
    </a>
  );
}
