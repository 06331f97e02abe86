import type { ChatMessage, ChatSender, Speaker } from '../core/chat.ts';
import { MINUTE, SECOND, sleep, timeLeft, type Clock } from '../core/clock.ts';
import { createQueue } from '../core/concurrency.ts';
import type { Log } from '../core/log.ts';
import { messageOf } from '../core/problem.ts';
import { createRecent } from '../core/recent.ts';

/** Twitch's limits. Going over them silences the account for an hour. */
const WINDOW = 30 * SECOND;
const STREAMER_LIMITS = { perWindow: 100, gap: 0 };
const ORDINARY_LIMITS = { perWindow: 20, gap: SECOND };

/** The streamer may be typing in the same account, and that counts too. */
const LEFT_FOR_TYPING = 0.1;
/** By then the chat has moved on, and a reply would only confuse. */
const GIVE_UP_AFTER = 30 * SECOND;

export interface Outbox {
  post(text: string, replyTo: string | null): void;
  isOwn(message: ChatMessage): boolean;
  close(): void;
}

/** Sends in order, inside Twitch's chat limits and its rule on duplicates. */
export function createOutbox(sender: ChatSender, speaker: Speaker, clock: Clock, log: Log): Outbox {
  const { perWindow, gap } = speaker.isStreamer ? STREAMER_LIMITS : ORDINARY_LIMITS;
  const allowed = speaker.isStreamer ? perWindow * (1 - LEFT_FOR_TYPING) : perWindow;
  const inTurn = createQueue();
  const recentTexts = createRecent(clock, WINDOW + SECOND);
  const ownIds = createRecent(clock, MINUTE);
  let sentAt: number[] = [];
  let closed = false;

  const timeToWait = (): number =>
    Math.max(
      timeLeft(clock, sentAt.at(-allowed) ?? -Infinity, WINDOW),
      timeLeft(clock, sentAt.at(-1) ?? -Infinity, gap),
    );

  /** Twitch drops the same text within 30 seconds, so a repeat says that it is one. */
  function distinct(text: string): string {
    let wording = text;
    for (let times = 2; recentTexts.has(wording); times++) wording = `${text} (×${times})`;
    return wording;
  }

  async function deliver(text: string, replyTo: string | null, postedAt: number): Promise<void> {
    const wait = timeToWait();
    if (clock.now() + wait - postedAt > GIVE_UP_AFTER) {
      log.warn("A reply was dropped to stay within Twitch's chat limits.");
      return;
    }
    if (wait > 0) await sleep(clock, wait + 1);
    if (closed) return;
    const wording = distinct(text);
    try {
      ownIds.add(await sender.send(wording, replyTo));
    } catch (error) {
      log.warn(messageOf(error));
    }
    // Noted afterwards, since Twitch counted the message at some time during the request.
    recentTexts.add(wording);
    sentAt = [...sentAt.slice(-allowed), clock.now()];
  }

  return {
    post(text, replyTo) {
      const postedAt = clock.now();
      void inTurn(() => deliver(text, replyTo, postedAt));
    },
    // Speaking as the streamer, the bot shares their id, and they must still be heard.
    isOwn: ({ id, userId }) => (speaker.isStreamer ? ownIds.has(id) : userId === speaker.userId),
    close() {
      closed = true;
    },
  };
}
