import type { SignInAttempt } from '../../../src/core/status/status-view.ts';
import type { AccountRole } from '../../../src/core/twitch/accounts.ts';
import { asFailure } from '../connection/failure.ts';
import { useConnection, useBotState } from '../hooks/use-connection.ts';
import { Action } from '../parts/action.tsx';
import { Copyable } from '../parts/copyable.tsx';
import { Countdown } from '../parts/figures.tsx';
import { Notice } from '../parts/notice.tsx';
import { leaveFor } from './way-back.ts';

/** Such a failure also arrives in the status, as the failed attempt, and is shown from there. */
const FAILED_AT_TWITCH: readonly (number | null)[] = [400, 502];

export function useSignIn(role: AccountRole) {
  const { api } = useConnection();
  return {
    byCode: () =>
      api.send('POST', '/api/sign-in/device', { role }).catch((error: unknown) => {
        if (!FAILED_AT_TWITCH.includes(asFailure(error).status)) throw error;
      }),
    cancel: () => api.send('POST', '/api/sign-in/cancel'),
    byRedirect: async (): Promise<void> => {
      const { url } = await api.send<{ url: string }>('POST', '/api/sign-in/redirect', { role });
      leaveFor(url);
    },
  };
}

/**
 * The account arrives a moment before its code goes. A button that came with the account would jump
 * from under the pointer then, so it waits for this to turn false.
 */
export const useShowsCode = (role: AccountRole): boolean =>
  useBotState(
    ({ status }) =>
      status.signIn.attempt?.role === role && status.signIn.attempt.state === 'waiting',
  );

/** Whoever enters the code first is signed in, so it is masked, and is in no link to hover over. */
function Waiting({ attempt }: { attempt: Extract<SignInAttempt, { state: 'waiting' }> }) {
  const { cancel } = useSignIn(attempt.role);
  return (
    <div class="inset stack">
      <p>
        Open Twitch, check that it shows {attempt.role === 'bot' ? "the bot's" : 'your'} account and
        this code, and choose <strong>Authorize</strong>. Keep the code off stream.
      </p>
      <Copyable label="Sign-in code" value={attempt.userCode} masked />
      {attempt.role === 'bot' && (
        <Copyable label="Address to open in a private window" value={attempt.url} masked />
      )}
      <div class="actions">
        <Action look="primary" run={() => open(attempt.url, '_blank', 'noreferrer')}>
          Open Twitch
        </Action>
        <Action run={cancel}>Cancel</Action>
        <span class="muted">
          The code expires in <Countdown until={attempt.expiresAt} />
        </span>
      </div>
    </div>
  );
}

export function SignIn({ role }: { role: AccountRole }) {
  const { hosted } = useConnection();
  const { byCode, byRedirect, cancel } = useSignIn(role);
  const hasSecret = useBotState(({ status }) => status.app.hasSecret);
  const anyAttempt = useBotState(({ status }) => status.signIn.attempt);
  const attempt = anyAttempt?.role === role ? anyAttempt : null;
  if (attempt?.state === 'waiting') return <Waiting attempt={attempt} />;

  const canRedirect = hosted || hasSecret;
  return (
    <div class="actions">
      {attempt && <Notice tone="problem">{attempt.problem}</Notice>}
      {canRedirect && (
        <Action look="primary" run={byRedirect}>
          Sign in with Twitch
        </Action>
      )}
      {!hosted && (
        <Action look={canRedirect ? undefined : 'primary'} run={byCode}>
          Sign in with a code
        </Action>
      )}
      {attempt && <Action run={cancel}>Dismiss</Action>}
    </div>
  );
}
