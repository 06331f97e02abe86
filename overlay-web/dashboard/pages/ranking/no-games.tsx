import type { Vacancy } from '../../../../src/core/advice/explanations.ts';
import { Empty } from '../../parts/states.tsx';

/** Why no game is ranked, and where to go about it. */
export function NoGames({ vacancy, language }: { vacancy: Vacancy; language: string | null }) {
  switch (vacancy) {
    case 'not-scanned':
      return (
        <Empty icon="waiting" title="Nothing has been measured yet">
          The ranking appears after the first scan, which starts once the{' '}
          <a href="#/setup">set-up</a> is done.
        </Empty>
      );
    case 'matching':
      return (
        <Empty icon="waiting" title="Your library is still being matched">
          Games appear here as their Twitch categories are found.
        </Empty>
      );
    case 'unmeasured':
      return (
        <Empty icon="waiting" title="Some of your games are not measured yet">
          None of the others has a stream. See the <a href="#/status">status</a> if this lasts.
        </Empty>
      );
    case 'filtered':
      return (
        <Empty icon="ranking" title="Your filters leave no game">
          Allow more stores, or games that are not installed, on the <a href="#/library">Library</a>{' '}
          page.
        </Empty>
      );
    case 'no-games':
      return (
        <Empty icon="ranking" title="There is no game to rank">
          Add games to your <a href="#/library">library</a>, or show some that are hidden.
        </Empty>
      );
    case 'no-stars':
      return (
        <Empty icon="star" title="No game has a star">
          Only starred games are picked. Star some in your <a href="#/library">library</a>, or
          untick the box above. A hidden, skipped or filtered game does not count.
        </Empty>
      );
    case 'no-star-live':
      return (
        <Empty icon="star" title="None of your starred games is live on Twitch">
          {language !== null && `Only streams in ${language.toUpperCase()} count. `}
          Star more in your <a href="#/library">library</a>, or untick the box above.
        </Empty>
      );
    case 'nobody-live':
      return (
        <Empty icon="ranking" title="None of your games is live on Twitch">
          {language !== null && `Only streams in ${language.toUpperCase()} count. `}
          See the <a href="#/opportunities">opportunities</a>, or add games to your{' '}
          <a href="#/library">library</a>.
        </Empty>
      );
  }
}
