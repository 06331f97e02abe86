// Who belongs to a server. There, a channel's id is its Twitch id.
import type { Pause, PauseCause } from './pauses.ts';

/** How a member's chat subscription stands. */
export interface Subscription {
  /** The conduit and the bot that it was made for; null while there is none. */
  conduitId: string | null;
  botId: string | null;
  problem: string | null;
  /** Tries in a row that have failed, otherwise than for want of permission. */
  failures: number;
  /** When to try again; null when there is no need. */
  subscribeAt: number | null;
}

export interface Member extends Subscription {
  id: string;
  /** Null until the first sign-in or validation. */
  login: string | null;
  signedInAt: number | null;
  pause: Pause | null;
}

/** Gives the member who has waited longest, and to no other caller before `until`. */
type TakeDue = (now: number, until: number) => Promise<Member | null>;

export interface MemberStore {
  /** Adds the member if they are new. Nothing of a channel can be stored before that. */
  join(id: string): Promise<void>;
  /** Also ends a pause. */
  signedIn(id: string, login: string, now: number): Promise<void>;
  /** These two leave out members who are paused. */
  list(): Promise<Member[]>;
  get(id: string): Promise<Member | null>;
  /** These two do not. */
  all(): Promise<Member[]>;
  find(id: string): Promise<Member | null>;

  /** False when they are paused or gone already, or have signed in since `member` was read. */
  pause(member: Member, cause: PauseCause, now: number): Promise<boolean>;
  resume(id: string, now: number): Promise<void>;
  pausedBefore(time: number): Promise<Member[]>;
  /** Deletes everything that belongs to the channel. False when it was no member. */
  remove(id: string): Promise<boolean>;

  takeToValidate: TakeDue;
  validateAt(id: string, time: number, login?: string): Promise<void>;

  takeToSubscribe: TakeDue;
  /** For a member who was taken. False when something has overtaken that try. */
  noteSubscription(taken: Member, subscription: Subscription): Promise<boolean>;
  /** For a subscription that has ended. Does nothing for somebody who has left or is paused. */
  subscribeAgain(id: string, time: number, problem?: string): Promise<void>;
  subscribeAll(now: number): Promise<void>;
  /** Makes all due who are not subscribed on this conduit for this bot, unless it is banned. */
  subscribeRest(conduitId: string, botId: string, now: number): Promise<void>;
}
