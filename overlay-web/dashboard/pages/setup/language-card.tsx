import { useState } from 'preact/hooks';
import type { ChannelView } from '../../../../src/core/views/channel-view.ts';
import type { SettingView } from '../../../../src/core/views/setting-view.ts';
import { languageName, spokenLanguageFor } from '../../../shared/language.ts';
import { useAnswer } from '../../hooks/use-answer.ts';
import { useBotState } from '../../hooks/use-connection.ts';
import { Card } from '../../parts/page.tsx';
import { LANGUAGE } from '../../settings/groups.ts';
import { isOneLanguage } from '../../settings/languages.ts';
import { sameValue } from '../../settings/picking.ts';
import { SettingOffer } from '../../settings/setting-offer.tsx';
import { SettingsForm } from '../../settings/settings-form.tsx';
import { useSetting } from '../../settings/use-settings.tsx';

const TITLE = 'Your language';

function Speaking({ setting, language }: { setting: SettingView; language: string }) {
  const offered = spokenLanguageFor(language);
  const now = spokenLanguageFor(setting.value ?? setting.default ?? '');
  // Decided once, so that a box does not vanish when it is ticked.
  const [goesWithoutSaying] = useState(offered === now && now === setting.default);
  if (goesWithoutSaying) return null;
  if (offered === undefined) {
    return (
      <p>
        bestgame does not speak {languageName(language)}, so chat and the overlay stay in{' '}
        {languageName(now ?? '')}.
      </p>
    );
  }
  return (
    <SettingOffer
      {...{ setting, offered }}
      isTaken={offered === now}
      label={`Speak ${languageName(offered)} to my viewers`}
      help="In chat and on the overlay; this dashboard stays in English. The translations are model-written."
    />
  );
}

function Offers({ language }: { language: string }) {
  const spoken = useSetting('BOT_LANGUAGE');
  const counted = useSetting('STREAM_LANGUAGE');
  const name = languageName(language);
  const lead = (
    <>
      Twitch says that you stream in {name}. <a href="#/settings">Settings</a> has the other
      languages.
    </>
  );
  return (
    <Card title={TITLE} lead={lead}>
      {spoken && <Speaking setting={spoken} language={language} />}
      {counted && (
        <SettingOffer
          setting={counted}
          offered={language}
          isTaken={sameValue(counted.value ?? '', language)}
          label={`Count only streams in ${name}`}
          help="Games are then ranked by the viewers who can follow you, and the streams that compete for them. Fewer games get a rank, and this language gets a history of its own."
        />
      )}
    </Card>
  );
}

function AskedOfTwitch() {
  const { value, failure } = useAnswer<ChannelView>('/api/channel');
  if (!value && !failure) return null;
  if (value?.language && isOneLanguage(value.language)) return <Offers language={value.language} />;
  const cause = value
    ? 'Twitch does not say which language you stream in.'
    : "Your channel's language could not be read from Twitch.";
  return (
    <Card title={TITLE} lead={`${cause} You can choose it here, or later in Settings.`}>
      <SettingsForm group={LANGUAGE} />
    </Card>
  );
}

/** Offers the channel's language. It changes nothing by itself, and the set-up never waits for it. */
export function LanguageCard() {
  const signedIn = useBotState(({ status }) => status.signIn.streamer?.valid === true);
  return signedIn ? <AskedOfTwitch /> : null;
}
