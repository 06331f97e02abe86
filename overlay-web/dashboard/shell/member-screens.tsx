// What a streamer sees on a server in place of their dashboard.
import type { PauseView, SignInOutcome } from '../../../src/core/views/session-view.ts';
import type { Api } from '../connection/api.ts';
import { Action } from '../parts/action.tsx';
import { Notice } from '../parts/notice.tsx';
import { LeaveButton } from '../sign-in/leave-button.tsx';
import { AccessScreen } from './access-screens.tsx';

export const Paused = ({ pause, api }: { pause: PauseView; api: Api }) => (
  <AccessScreen
    title="Your channel is paused"
    lead="The bot does not answer in your chat, and your overlay shows nothing."
  >
    <Notice tone="warning">
      <strong>{pause.message}</strong> {pause.remedy}
    </Notice>
    <div class="actions">
      <a class="button primary" href="/auth/login">
        Sign in with Twitch
      </a>
      <Action run={() => api.send('POST', '/api/sign-out').then(() => location.assign('/'))}>
        Sign out
      </Action>
      <LeaveButton api={api} />
    </div>
  </AccessScreen>
);

interface Outcome {
  title: string;
  text: string;
  next: [href: string, text: string];
}

const OUTCOMES: Record<SignInOutcome, Outcome> = {
  refused: {
    title: 'This server is by invitation',
    text: 'Your channel is not on its list, so nothing of yours was kept. Ask whoever runs it to add your Twitch name.',
    next: ['/auth/login', 'Sign in again'],
  },
  expired: {
    title: 'That sign-in has expired',
    text: 'It took over ten minutes, was used already, or was begun in another browser.',
    next: ['/auth/login', 'Sign in again'],
  },
  failed: {
    title: 'The sign-in did not work',
    text: 'Twitch or this server had trouble. If it happens again, tell whoever runs the server: its log has the cause.',
    next: ['/auth/login', 'Sign in again'],
  },
  'new-key': {
    title: 'You are back, with new links',
    text: "This server's encryption key has changed. Your library and paired PCs are as they were. Choose your settings again, put the new overlay URL into OBS, and copy the links on the Connections page anew.",
    next: ['/#/settings', 'Open Settings'],
  },
};

/** What the server has to say of the sign-in that led here, if anything. */
export const signInOutcome = (): Outcome | undefined =>
  new Map(Object.entries(OUTCOMES)).get(new URLSearchParams(location.search).get('sign-in') ?? '');

export const AfterSignIn = ({ outcome: { title, text, next } }: { outcome: Outcome }) => (
  <AccessScreen title={title}>
    <Notice tone="warning">{text}</Notice>
    <div class="actions">
      <a class="button primary" href={next[0]}>
        {next[1]}
      </a>
    </div>
  </AccessScreen>
);
