import { MINUTE, SECOND, sleep, type Clock } from '../core/base/clock.ts';
import { createQueue } from '../core/base/concurrency.ts';
import type { Log } from '../core/base/log.ts';
import { messageOf } from '../core/base/problem.ts';
import {
  CHAT_WINDOW,
  Repeated,
  type ChatMessage,
  type ChatSender,
  type SendLimit,
  type Speaker,
} from '../core/chat/messages.ts';
import type { Claims } from '../core/pacing/claims.ts';
import { createRecent } from '../core/pacing/recent.ts';

/** By then the chat has moved on, and a reply would only confuse. */
const GIVE_UP_AFTER = 30 * SECOND;
/** Twitch's window, and as long as a request may take. */
const DUPLICATE_WITHIN = CHAT_WINDOW + 10 * SECOND;

/** Shows as nothing, yet Twitch keeps it. Chat clients end a repeat with it too. */
const UNSEEN = '\u034f';

/** Empty for the first time, and different for each later one: its binary digits, with and without a space. */
const unseenMark = (times: number): string =>
  times.toString(2).slice(1).replaceAll('0', ` ${UNSEEN}`).replaceAll('1', UNSEEN);

export interface Outbox {
  post(text: string, replyTo: string | null): void;
  isOwn(message: ChatMessage): boolean;
  /** Resolves once all that was posted has been sent or given up. */
  drained(): Promise<void>;
  close(): void;
}

export interface OutboxParts {
  sender: ChatSender;
  speaker: Speaker;
  limit: SendLimit;
  claims: Claims;
  clock: Clock;
  log: Log;
}

/** Sends in order, inside Twitch's chat limits and its rule on duplicates. */
export function createOutbox({ sender, speaker, limit, claims, clock, log }: OutboxParts): Outbox {
  const inTurn = createQueue();
  const ownIds = createRecent(clock, MINUTE);
  let closed = false;

  /** Twitch drops the same text within 30 seconds. */
  async function distinct(text: string): Promise<string> {
    for (let times = 1; ; times++) {
      const wording = text + unseenMark(times);
      if ((await claims.take({ key: `said:${wording}`, length: DUPLICATE_WITHIN })) === 0) {
        return wording;
      }
    }
  }

  /** False when the turn would come too late. */
  async function awaitTurn(postedAt: number): Promise<boolean> {
    for (let wait = 0; clock.now() + wait - postedAt <= GIVE_UP_AFTER;) {
      if (wait > 0) await sleep(clock, wait + 1);
      wait = await limit.reserve();
      if (wait === 0) return true;
    }
    return false;
  }

  async function deliver(text: string, replyTo: string | null, postedAt: number): Promise<void> {
    if (!(await awaitTurn(postedAt))) {
      log.warn("A reply was dropped to stay within Twitch's chat limits.");
    } else if (!closed) {
      ownIds.add(await sender.send(await distinct(text), replyTo).finally(limit.sent));
    }
  }

  return {
    post(text, replyTo) {
      const postedAt = clock.now();
      const attempt = () => deliver(text, replyTo, postedAt);
      // What was said before a restart is not known here. A second try has another mark.
      inTurn(() =>
        attempt().catch((error: unknown) => {
          if (error instanceof Repeated) return attempt();
          throw error;
        }),
      ).catch((error: unknown) => log.warn(messageOf(error)));
    },
    // Speaking as the streamer, the bot shares their id, and they must still be heard.
    isOwn: ({ id, userId }) => (speaker.isStreamer ? ownIds.has(id) : userId === speaker.userId),
    drained: () => inTurn(() => Promise.resolve()),
    close() {
      closed = true;
    },
  };
}
