import type { ChatMessage, ChatSender, Speaker } from '../../core/chat.ts';
import type { Cancel, Clock } from '../../core/clock.ts';
import { createQueue } from '../../core/concurrency.ts';
import { variable, type Observable } from '../../core/observable.ts';
import type { AccountRole, ChatState } from '../../core/status-view.ts';
import { SetupNeeded } from '../../core/twitch.ts';
import { signInNeeded, type Account } from '../accounts.ts';
import type { Twitch } from '../twitch.ts';
import { authProviderFor } from './auth-provider.ts';
import { openEventSub } from './eventsub-session.ts';
import { chatSender } from './sender.ts';
import { superviseSession } from './supervisor.ts';

export interface ChatLink {
  state: Observable<ChatState>;
  /** Follows a sign-in or sign-out. Does nothing while the accounts are the same. */
  update(): Promise<void>;
  close(): void;
}

/** Called for each new pair of channel and speaker. */
export type JoinChat = (
  sender: ChatSender,
  speaker: Speaker,
) => { onMessage: (message: ChatMessage) => void; leave: () => void };

interface Seats {
  clientId: string;
  streamer: Account;
  speaker: Account;
  speakerRole: AccountRole;
}

async function findSeats({ oauth, accounts }: Twitch): Promise<Seats> {
  const clientId = oauth.clientId();
  const streamer = await accounts.get('streamer');
  if (!streamer) throw signInNeeded('streamer', null);
  const bot = await accounts.get('bot');
  const speakerRole = bot ? 'bot' : 'streamer';
  const speaker = bot ?? streamer;
  if (speaker.lapsed) throw signInNeeded(speakerRole, speaker);
  return { clientId, streamer, speaker, speakerRole };
}

/** Keeps the bot in the streamer's chat, as whoever is signed in to speak. */
export function linkChat(twitch: Twitch, clock: Clock, join: JoinChat): ChatLink {
  const state = variable<ChatState>({ state: 'connecting', problem: null });
  const inTurn = createQueue();
  let joined: { key: string; leave: Cancel } | null = null;

  function sit({ clientId, streamer, speaker, speakerRole }: Seats): Cancel {
    state.set({ state: 'connecting', problem: null });
    const sender = chatSender(twitch.helix[speakerRole], streamer.userId, speaker.userId);
    const isStreamer = speaker.userId === streamer.userId;
    const { onMessage, leave } = join(sender, { userId: speaker.userId, isStreamer });
    const auth = authProviderFor(clientId, speaker, twitch.accounts.tokens(speakerRole));
    const stop = superviseSession({
      open: openEventSub,
      target: { streamerId: streamer.userId, speakerId: speaker.userId, auth },
      clock,
      onMessage,
      onState: (session) =>
        state.set(
          session.listening
            ? {
                state: 'connected',
                channel: streamer.login,
                speaker: speaker.login,
                transport: 'eventsub',
              }
            : { state: 'connecting', problem: session.cause },
        ),
    });
    return () => {
      stop();
      leave();
    };
  }

  function close(): void {
    joined?.leave();
    joined = null;
  }

  async function update(): Promise<void> {
    try {
      const seats = await findSeats(twitch);
      const { clientId, streamer, speaker, speakerRole } = seats;
      const key = [
        clientId,
        streamer.userId,
        speaker.userId,
        speakerRole,
        ...speaker.scopes,
      ].join();
      if (joined?.key === key) return;
      close();
      joined = { key, leave: sit(seats) };
    } catch (error) {
      if (!(error instanceof SetupNeeded)) throw error;
      close();
      state.set({ state: 'off', problem: error.message });
    }
  }

  return { state, update: () => inTurn(update), close };
}
