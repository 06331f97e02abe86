import { useState } from 'preact/hooks';
import type { Verdicts } from '../../../../src/core/verdict/verdicts.ts';
import type { MyGame } from '../../../../src/core/views/my-games-view.ts';
import type { GameView } from '../../../../src/core/views/ranking-view.ts';
import type { Failure } from '../../connection/failure.ts';
import { useAction } from '../../hooks/use-action.ts';
import { useConnection } from '../../hooks/use-connection.ts';
import { Star } from '../../library/star.tsx';
import { FailureNotice, Notice } from '../../parts/notice.tsx';
import { useIsOn } from '../../settings/use-settings.tsx';
import { GameVerdict } from '../../verdict/verdict.tsx';
import { Played, PlayLink } from './my-copy.tsx';

export interface FooterProps {
  game: GameView;
  /** Both come a moment after the ranking. */
  mine: MyGame | undefined;
  verdicts: Verdicts | undefined;
}

const SwitchingIsOff = () => (
  <Notice tone="warning">
    <strong>Switching the category is turned off.</strong> Turn it on under{' '}
    <a href="#/vote">Vote and pulse</a>, and let Twitch allow it.
  </Notice>
);

export function Footer({ game: { name, categoryId }, mine, verdicts }: FooterProps) {
  const { api } = useConnection();
  const canSwitch = useIsOn('SWITCH_GAME');
  const switching = useAction();
  const [asked, setAsked] = useState(false);
  const [starFailure, setStarFailure] = useState<Failure | null>(null);

  function switchTo(): void {
    setAsked(true);
    if (!canSwitch) return;
    switching.run(async () => {
      await api.send('POST', '/api/switch', { categoryId });
      return `Your category was switched to ${name}.`;
    });
  }

  return (
    <div class="mine">
      <div class="facts">
        <GameVerdict {...{ verdicts, categoryId }} brief />
        {mine && <Played mine={mine} />}
      </div>
      <div class="actions">
        {mine && <PlayLink name={name} play={mine.play} />}
        <button
          type="button"
          class="button"
          aria-label={`Switch category to ${name}`}
          aria-disabled={switching.busy}
          onClick={switchTo}
        >
          Switch category
        </button>
        {mine && (
          <Star name={name} keys={mine.keys} starred={mine.starred} onFailure={setStarFailure} />
        )}
      </div>
      {asked && !canSwitch && <SwitchingIsOff />}
      {switching.success && <Notice tone="ok">{switching.success}</Notice>}
      <FailureNotice failure={switching.failure ?? starFailure} />
    </div>
  );
}
