// What a browser sees while it is not admitted.
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { saveAdminToken } from '../connection/admin-token.ts';
import { Failure } from '../connection/failure.ts';
import { Action } from '../parts/action.tsx';
import { TextField } from '../parts/fields.tsx';
import { Form } from '../parts/form.tsx';
import { FailureNotice, Notice } from '../parts/notice.tsx';
import { Page } from '../parts/page.tsx';
import { Brand } from './brand.tsx';

type Retry = () => Promise<void>;

/** All that a header can carry, and all that the setting allows. */
const TOKEN = /^[\x21-\x7e]+$/;

export const AccessScreen = (props: {
  title: string;
  lead?: string;
  children: ComponentChildren;
}) => (
  <main class="access-screen card stack">
    <Brand />
    <Page {...props} />
  </main>
);

export const Landing = () => (
  <AccessScreen
    title="Play something you own, where you can be seen"
    lead="bestgame measures the Twitch category of each game in your library, and shows where people browse and few others are live: in your chat, on your overlay and here."
  >
    <div class="actions">
      <a class="button primary" href="/auth/login">
        Sign in with Twitch
      </a>
    </div>
    <small>You can leave at any time, and all of your channel's data is then deleted.</small>
  </AccessScreen>
);

export function TokenPrompt({ wrongToken, retry }: { wrongToken: boolean; retry: Retry }) {
  const [token, setToken] = useState('');
  function submit(): Promise<void> {
    if (!TOKEN.test(token.trim())) {
      throw new Failure(
        'A token is one word of plain letters, digits and signs.',
        'Copy it again.',
      );
    }
    saveAdminToken(token.trim());
    return retry();
  }
  return (
    <AccessScreen title="Enter the admin token" lead="This is not the PC that bestgame runs on.">
      {wrongToken && <Notice tone="problem">That token is not the right one.</Notice>}
      <Form button="Open the dashboard" submit={submit}>
        <TextField
          label="Admin token"
          help="It is ADMIN_TOKEN in the settings file on that PC. This tab keeps it until you close it."
          type="password"
          required
          value={token}
          onChange={setToken}
        />
      </Form>
    </AccessScreen>
  );
}

export const ConnectFailure = ({ failure, retry }: { failure: Failure; retry: Retry }) => (
  <AccessScreen title="The dashboard cannot open">
    <FailureNotice failure={failure} />
    <div class="actions">
      <Action run={retry}>Try again</Action>
    </div>
  </AccessScreen>
);
