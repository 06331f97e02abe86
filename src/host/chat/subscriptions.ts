// Keeps each member's subscriptions on the conduit. A member's failure is theirs alone.
import { MINUTE, SECOND } from '../../core/base/clock.ts';
import { messageOf, Problem } from '../../core/base/problem.ts';
import type { Member, Subscription } from '../../core/hosting/members.ts';
import { createRecent } from '../../core/pacing/recent.ts';
import { conduitApi } from '../../twitch/conduit/api.ts';
import { CHAT_MESSAGE, STREAM_ONLINE } from '../../twitch/conduit/events.ts';
import { TwitchRefused } from '../../twitch/http.ts';
import { HOST_CHANNEL, type Instance } from '../instance.ts';
import { inLog } from '../membership/departures.ts';
import { validAccount } from '../membership/sign-ins.ts';
import type { Validation } from '../membership/validation.ts';
import { workOff } from '../work-off.ts';
import { botProblem } from './bot-account.ts';
import { dropUnwanted } from './unwanted-subscriptions.ts';

const AT_ONCE = 8;
const FIRST_RETRY = 10 * SECOND;
const LONGEST_RETRY = 5 * MINUTE;
/** After this long, the instance that was trying may have died. */
const TRY_LASTS = MINUTE;

const NOT_ALLOWED =
  'Twitch does not let the bot read this chat. Unban the bot if it is banned, and sign in again.';
const REVOCATIONS: Partial<Record<string, string>> = {
  chat_user_banned:
    'The bot is banned or timed out in this chat. It comes back by itself once that is lifted.',
  version_removed:
    'Twitch has withdrawn the way in which this server reads chat. Its operator must update bestgame.',
};

const isRefusal = (error: unknown, status: number): boolean =>
  error instanceof TwitchRefused && error.status === status;

/** For a subscription that failed otherwise than for want of permission. */
export function failureOf(what: string, error: unknown): string {
  const cause = error instanceof Problem ? error.summary : messageOf(error);
  const advice = isRefusal(error, 429)
    ? 'the operator of this server must run "bestgame conduits": Twitch allows a subscription on only three'
    : 'tell the operator of this server';
  return `${what} ${cause}\nIt is tried again by itself. If this lasts, ${advice}.`;
}

export interface Subscriptions {
  /** Makes those that are due. `others` are the application's other conduits. */
  mend(conduitId: string, others: readonly string[]): Promise<void>;
  onRevoked(channelId: string, reason: string): Promise<void>;
  /** Chat can show a subscription that should have ended: a stranger's, or an earlier bot's. */
  onChat(channelId: string, readerId: string): Promise<void>;
  stop(): void;
}

export function createSubscriptions(instance: Instance, validation: Validation): Subscriptions {
  const { store, twitch, hosting, clock, log, signal, onFailure } = instance;
  const api = conduitApi(twitch.helix.app);
  const lookedAt = createRecent(clock, LONGEST_RETRY);
  const botId = hosting.botUserId;
  let current: string | null = null;
  let lastSituation = '';

  const retry = ({ failures }: Member): Pick<Subscription, 'failures' | 'subscribeAt'> => ({
    failures: failures + 1,
    subscribeAt: clock.now() + Math.min(FIRST_RETRY * 2 ** failures, LONGEST_RETRY),
  });

  async function afterFailure(member: Member, error: unknown): Promise<Subscription> {
    const none = { conduitId: null, botId: null, failures: 0 };
    if (!isRefusal(error, 403)) {
      return {
        ...none,
        ...retry(member),
        problem: failureOf('The bot could not join this chat.', error),
      };
    }
    // Twitch does not say whose permission is gone.
    if (!(await validAccount(instance, HOST_CHANNEL))) {
      return { ...none, problem: null, subscribeAt: clock.now() };
    }
    if (member.problem !== NOT_ALLOWED) await validation.doubt(member.id);
    return { ...none, problem: NOT_ALLOWED, subscribeAt: clock.now() + LONGEST_RETRY };
  }

  async function attempt(member: Member, conduitId: string): Promise<Subscription> {
    const channel = { broadcaster_user_id: member.id };
    try {
      await api.subscribe(conduitId, CHAT_MESSAGE, { ...channel, user_id: botId });
    } catch (error) {
      return afterFailure(member, error);
    }
    const reading = { conduitId, botId, problem: null };
    try {
      await api.subscribe(conduitId, STREAM_ONLINE, channel);
      return { ...reading, failures: 0, subscribeAt: null };
    } catch (error) {
      if (member.failures === 0) {
        log.warn(failureOf(`The streams of ${inLog(member)} are not announced.`, error));
      }
      return { ...reading, ...retry(member) };
    }
  }

  async function subscribe(member: Member): Promise<void> {
    const conduitId = current;
    if (conduitId === null) return;
    const outcome = await attempt(member, conduitId);
    if (conduitId !== current) outcome.subscribeAt = clock.now();
    const noted = await store.members.noteSubscription(member, outcome);
    signal({ kind: 'status', channelId: member.id });
    if (outcome.problem !== null && outcome.problem !== member.problem) {
      log.warn(`In ${inLog(member)}: ${outcome.problem}`);
    }
    const isGone = !noted && !(await store.members.get(member.id));
    if (isGone || (member.botId ?? botId) !== botId) await dropUnwanted(instance, member.id);
  }

  const subscribeDue = workOff({
    width: AT_ONCE,
    take: async () =>
      current === null || (await botProblem(instance)) !== null
        ? null
        : store.members.takeToSubscribe(clock.now(), clock.now() + TRY_LASTS),
    work: subscribe,
    onFailure,
  });

  return {
    async mend(conduitId, others) {
      current = conduitId;
      // With one conduit fewer, there may be room for those who were refused.
      const situation = [conduitId, ...others.toSorted()].join();
      if (situation !== lastSituation) {
        await store.members.subscribeRest(conduitId, botId, clock.now());
      }
      lastSituation = situation;
      subscribeDue();
    },

    async onRevoked(channelId, reason) {
      const problem = REVOCATIONS[reason];
      // Subscribing again mends whatever has passed.
      await store.members.subscribeAgain(
        channelId,
        clock.now() + (problem ? LONGEST_RETRY : 0),
        problem,
      );
      signal({ kind: 'status', channelId });
      if (!problem) await validation.doubt(channelId);
    },

    async onChat(channelId, readerId) {
      const key = `${channelId}:${readerId}`;
      if (lookedAt.has(key)) return;
      lookedAt.add(key);
      if (readerId === botId && (await store.members.get(channelId))) return;
      await dropUnwanted(instance, channelId);
    },

    stop() {
      current = null;
    },
  };
}
