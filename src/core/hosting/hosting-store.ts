// What a server for many streamers needs beyond a store. There, a channel's id is its Twitch id.
import type { OwnedGame } from '../library/owned-game.ts';
import type { InterestStore } from './interests.ts';

/** Owns what is the server's own: the bot's sign-in, the conduit, the time of the last scan. */
export const HOST_CHANNEL = 'host';

/** How a member's chat subscription stands. */
export interface Subscription {
  /** The conduit that it was made on; null while there is none. */
  conduitId: string | null;
  problem: string | null;
  triedAt: number;
}

export interface Member extends Subscription {
  id: string;
}

export interface MemberStore {
  /** Adds the member, or has their subscription made anew. */
  join(id: string): Promise<void>;
  list(): Promise<Member[]>;
  get(id: string): Promise<Member | null>;
  /** Does nothing for somebody who has left. */
  setSubscription(id: string, subscription: Subscription): Promise<void>;
  /** Deletes everything that belongs to the channel. */
  remove(id: string): Promise<void>;
}

/** Tokens are stored as hashes, here and for relays. */
export interface SessionStore {
  create(token: string, channelId: string, expiresAt: number): Promise<void>;
  channelOf(token: string, now: number): Promise<string | null>;
  end(token: string): Promise<void>;
  prune(now: number): Promise<void>;
}

export interface Relay {
  channelId: string;
  id: string;
  name: string;
}

export interface RelayStore {
  add(tokenHash: string, relay: Relay): Promise<void>;
  find(tokenHash: string): Promise<Relay | null>;
  list(channelId: string): Promise<Relay[]>;
  games(relay: Relay): Promise<OwnedGame[]>;
  saveGames(relay: Relay, games: readonly OwnedGame[]): Promise<void>;
  remove(relay: Relay): Promise<void>;
}

export interface HostingStore {
  members: MemberStore;
  interests: InterestStore;
  sessions: SessionStore;
  relays: RelayStore;
}
