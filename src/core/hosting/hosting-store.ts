// What a server for many streamers needs beyond a store. There, a channel's id is its Twitch id.
import type { OwnedGame } from '../library/owned-game.ts';
import type { InterestStore } from './interests.ts';
import type { MemberStore } from './members.ts';

/** Owns what is the server's own: the bot's sign-in, the conduit, the time of the last scan. */
export const HOST_CHANNEL = 'host';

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
  hasGames(relay: Relay, games: readonly OwnedGame[]): Promise<boolean>;
  saveGames(relay: Relay, games: readonly OwnedGame[]): Promise<void>;
  remove(relay: Relay): Promise<void>;
}

export interface HostingStore {
  members: MemberStore;
  interests: InterestStore;
  sessions: SessionStore;
  relays: RelayStore;
}
