import type { LinksView } from '../../../../src/core/views/links-view.ts';
import type { Layout } from '../../../shared/layouts.ts';
import { useAnswer } from '../../hooks/use-answer.ts';
import { useConnection } from '../../hooks/use-connection.ts';
import { StarredOnlyNotice } from '../../library/starred-only.tsx';
import { Preview } from '../../overlay/preview.tsx';
import { Action } from '../../parts/action.tsx';
import { Card, Page } from '../../parts/page.tsx';
import { Loaded } from '../../parts/states.tsx';
import { PULSE, VOTE } from '../../settings/groups.ts';
import { SettingsCard } from '../../settings/settings-form.tsx';
import { SwitchingCard } from '../../settings/switching-card.tsx';
import { useIsOn } from '../../settings/use-settings.tsx';
import { SwitchCard } from './switch-card.tsx';
import { VoteCard } from './vote-card.tsx';

export function VotePage() {
  const { api } = useConnection();
  const links = useAnswer<LinksView>('/api/links');
  const canSwitch = useIsOn('SWITCH_GAME');
  const preview = (layout: Layout) => (
    <Loaded answer={links}>
      {({ overlayUrl }) => <Preview overlayUrl={overlayUrl} look={{ layout }} />}
    </Loaded>
  );

  return (
    <Page
      title="Vote and pulse"
      lead={
        <>
          Let chat choose the next game. The <a href="#/overlay">Overlay</a> page adds both to OBS.
        </>
      }
    >
      <StarredOnlyNotice />
      <div class="columns">
        <VoteCard />
        <Card
          title="The vote on stream"
          lead="Invisible until a vote opens, and again soon after its result."
        >
          {preview('vote')}
        </Card>
      </div>
      <div class="columns">
        {canSwitch && <SwitchCard />}
        <SwitchingCard />
      </div>
      <Card
        title="Pulse"
        lead="Chat's mood. It counts only while a pulse overlay, or this preview, is open."
        actions={
          <Action run={() => api.send('POST', '/api/pulse/reset').then(() => 'Reset')}>
            Reset to centre
          </Action>
        }
      >
        {preview('pulse')}
      </Card>
      <SettingsCard group={VOTE} />
      <SettingsCard group={PULSE} />
    </Page>
  );
}
