import type { Clock } from '../core/clock.ts';
import type { SecretStore, Store } from '../core/store.ts';
import type { CategoryDirectory, StoreIds, StreamDirectory } from '../core/twitch.ts';
import { createAccounts, signInNeeded, type AccountRole, type Accounts } from './accounts.ts';
import { appTokens } from './app-token.ts';
import { categoryDirectory, streamDirectory } from './directories.ts';
import { createHelix, type Helix } from './helix.ts';
import { igdbStoreIds } from './igdb.ts';
import { createOAuth, type OAuth, type TwitchApp } from './oauth.ts';

/** Twitch as one channel reaches it. */
export interface Twitch {
  oauth: OAuth;
  accounts: Accounts;
  helix: Record<AccountRole, Helix>;
  categories: CategoryDirectory;
  streams: StreamDirectory;
  storeIds: StoreIds;
  /** Throws `SetupNeeded` when there is no token to read streams with. */
  checkAccess(): Promise<void>;
}

export interface TwitchParts {
  app: () => TwitchApp;
  secrets: SecretStore;
  withLock: Store['withLock'];
  clock: Clock;
}

export function connectTwitch({ app, secrets, withLock, clock }: TwitchParts): Twitch {
  const oauth = createOAuth(app, clock);
  const accounts = createAccounts({ secrets, withLock, oauth, clock });
  const helix = {
    streamer: createHelix(oauth, accounts.tokens('streamer'), clock),
    bot: createHelix(oauth, accounts.tokens('bot'), clock),
  };
  const appToken = appTokens(oauth);
  const asApp = createHelix(oauth, appToken, clock);

  /** Public lists can be read with any token. */
  async function reader(): Promise<Helix> {
    oauth.clientId();
    const streamer = await accounts.get('streamer');
    if (streamer && !streamer.lapsed) return helix.streamer;
    if (oauth.hasSecret()) return asApp;
    throw signInNeeded('streamer', streamer);
  }

  const categories = categoryDirectory(reader);
  return {
    oauth,
    accounts,
    helix,
    categories,
    storeIds: igdbStoreIds({
      oauth,
      tokens: appToken,
      byIgdbIds: (ids) => categories.byIgdbIds(ids),
      clock,
    }),
    streams: streamDirectory(reader),
    async checkAccess() {
      await reader();
    },
  };
}
