import { STEAM } from '../settings/library-groups.ts';
import { SettingsCard } from '../settings/settings-form.tsx';
import { RelayCard } from './relay-card.tsx';
import { SourcesCard } from './sources-card.tsx';

/** Every way for games to get into the library. */
export const WaysIn = () => (
  <>
    <RelayCard />
    <div class="columns">
      <SourcesCard />
      <SettingsCard group={STEAM} />
    </div>
  </>
);
