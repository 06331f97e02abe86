import type { AccountView } from '../../../src/core/status/status-view.ts';
import type { AccountRole } from '../../../src/core/twitch/accounts.ts';
import { useConnection, useBotState } from '../hooks/use-connection.ts';
import { Action } from '../parts/action.tsx';
import { Notice } from '../parts/notice.tsx';
import { SignIn, useShowsCode } from './sign-in.tsx';

const SIGNING_OUT: Record<AccountRole, string> = {
  streamer: 'Scans and chat commands stop until you sign in again.',
  bot: 'The bot will answer under your own name again.',
};

function Standing({ account }: { account: AccountView }) {
  const { login, valid, appRefusal, missingScopes, refreshable } = account;
  if (!valid) {
    return <Notice tone="problem">Twitch no longer accepts the sign-in of {login}.</Notice>;
  }
  if (appRefusal !== null) {
    return (
      <Notice tone="problem">
        <strong>The sign-in of {login} cannot be renewed, and ends within four hours.</strong>{' '}
        {appRefusal} <a href="#/settings">Open Settings</a>
      </Notice>
    );
  }
  if (missingScopes.length > 0) {
    return (
      <Notice tone="warning">
        {login} has not yet allowed all that is turned on. Sign in again to allow it.
      </Notice>
    );
  }
  if (!refreshable) {
    return (
      <Notice tone="warning">
        Signed in as {login} with a ready-made token. It cannot be renewed, so the bot stops when it
        expires. Remove TWITCH_ACCESS_TOKEN from the settings file and sign in here instead.
      </Notice>
    );
  }
  return <Notice tone="ok">Signed in as {login}.</Notice>;
}

/** Who is signed in, and the ways to change that. */
export function Account({ role }: { role: AccountRole }) {
  const { api, hosted } = useConnection();
  const { [role]: account, attempt } = useBotState(({ status }) => status.signIn);
  if (useShowsCode(role)) return <SignIn role={role} />;
  const complete = account?.valid && account.missingScopes.length === 0 && attempt?.role !== role;

  async function signOut(): Promise<void> {
    await api.send('POST', '/api/sign-out', { role });
    if (hosted) location.assign('/');
  }

  return (
    <>
      {account && <Standing account={account} />}
      {!complete && <SignIn role={role} />}
      {account?.refreshable && (
        <div class="actions">
          <Action run={signOut} confirm={hosted ? undefined : SIGNING_OUT[role]}>
            Sign out
          </Action>
        </div>
      )}
    </>
  );
}
