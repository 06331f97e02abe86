import { useBotState } from '../hooks/use-connection.ts';
import { Notice } from '../parts/notice.tsx';
import { SettingOffer } from '../settings/setting-offer.tsx';
import { meansYes, useIsOn, useSetting } from '../settings/use-settings.tsx';

export function StarredOnlyToggle() {
  const setting = useSetting('STARRED_ONLY');
  if (!setting) return null;
  return (
    <SettingOffer
      setting={setting}
      offered="true"
      isTaken={meansYes(setting.value)}
      label="Pick from starred games only"
      help="For the ranking, chat, the overlay, the vote and the week plan."
    />
  );
}

/** For a page whose games come from the ranking. */
export function StarredOnlyNotice() {
  const hasNone = useBotState(({ ranking }) => ranking?.vacancy === 'no-stars');
  if (!useIsOn('STARRED_ONLY')) return null;
  return (
    <Notice tone={hasNone ? 'warning' : 'info'}>
      Only starred games are picked{hasNone && ', and no game has a star'}. Star games in the{' '}
      <a href="#/library">Library</a>, or turn that off in the <a href="#/ranking">Ranking</a>.
    </Notice>
  );
}
