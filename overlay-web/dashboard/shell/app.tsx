import { useEffect, useState } from 'preact/hooks';
import { connect, type ConnectOutcome } from '../connection/connect.ts';
import { ConnectionContext } from '../hooks/use-connection.ts';
import { SettingsProvider } from '../settings/use-settings.tsx';
import { Dashboard } from './dashboard.tsx';
import { Landing, ConnectFailure, TokenPrompt } from './access-screens.tsx';
import { AfterSignIn, Paused, signInOutcome } from './member-screens.tsx';

/** Shows the dashboard, or else what this browser needs in order to use it. */
export function App() {
  const [outcome, setOutcome] = useState<ConnectOutcome | null>(null);
  const tryToConnect = (): Promise<void> => connect().then(setOutcome);
  useEffect(() => void tryToConnect(), []);

  const ofSignIn = signInOutcome();
  if (ofSignIn) return <AfterSignIn outcome={ofSignIn} />;
  if (!outcome) return null;
  switch (outcome.kind) {
    case 'signed-out':
      return <Landing />;
    case 'paused':
      return <Paused pause={outcome.pause} api={outcome.api} />;
    case 'needs-token':
      return <TokenPrompt wrongToken={outcome.wrongToken} retry={tryToConnect} />;
    case 'failed':
      return <ConnectFailure failure={outcome.failure} retry={tryToConnect} />;
    case 'admitted':
      return (
        <ConnectionContext.Provider value={outcome.connection}>
          <SettingsProvider>
            <Dashboard />
          </SettingsProvider>
        </ConnectionContext.Provider>
      );
  }
}
