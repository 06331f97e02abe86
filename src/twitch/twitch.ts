import type { SecretStore } from '../core/access/secrets.ts';
import type { Clock } from '../core/base/clock.ts';
import type { WithLock } from '../core/base/storage.ts';
import type { Telemetry } from '../core/base/telemetry.ts';
import type { StoreIds } from '../core/library/store-ids.ts';
import type { EditChannel } from '../core/show/switching.ts';
import type { ApiBudget } from '../core/status/status-view.ts';
import type { AccountRole } from '../core/twitch/accounts.ts';
import type { CategoryDirectory } from '../core/twitch/categories.ts';
import type { StreamDirectory } from '../core/twitch/streams.ts';
import { createAccounts, signInNeeded, type Accounts } from './accounts.ts';
import { appTokens } from './app-token.ts';
import { channelLanguage } from './channel-language.ts';
import { categoryDirectory, streamDirectory } from './directories.ts';
import { channelEditor } from './edit-channel.ts';
import { createHelix, type Helix, type HelixParts } from './helix.ts';
import { igdbStoreIds } from './igdb.ts';
import { createOAuth, type OAuth, type TwitchApp } from './oauth.ts';

/** Twitch as one channel reaches it. */
export interface Twitch {
  oauth: OAuth;
  accounts: Accounts;
  helix: Record<AccountRole | 'app', Helix>;
  categories: CategoryDirectory;
  streams: StreamDirectory;
  storeIds: StoreIds;
  editChannel: EditChannel;
  channelLanguage: () => Promise<string | null>;
  budget(): ApiBudget | null;
  /** By how much this PC's clock was last seen to be ahead of Twitch's. */
  clockSkew(): number;
  /** Throws `SetupNeeded` when there is no token to read streams with. */
  checkAccess(): Promise<void>;
}

export interface TwitchParts extends Pick<HelixParts, 'lane' | 'beforeRequest'> {
  app: () => TwitchApp;
  secrets: SecretStore;
  withLock: WithLock;
  clock: Clock;
  telemetry: Telemetry;
}

export function connectTwitch({ app, secrets, withLock, clock, ...forHelix }: TwitchParts): Twitch {
  const oauth = createOAuth(app, clock);
  const accounts = createAccounts({
    secrets,
    withLock,
    oauth,
    clock,
    readyToken: () => app().accessToken,
  });
  let skew = 0;
  const parts = { ...forHelix, oauth, clock, onSkew: (seen: number) => (skew = seen) };
  const helix = {
    streamer: createHelix(parts, accounts.tokens('streamer')),
    bot: createHelix(parts, accounts.tokens('bot')),
  };
  const appToken = appTokens(oauth);
  const asApp = createHelix(parts, appToken);

  /** Public lists can be read with any token. */
  async function reader(): Promise<Helix> {
    oauth.clientId();
    if (app().accessToken && !(await accounts.get('streamer'))) await accounts.validate('streamer');
    const streamer = await accounts.get('streamer');
    if (streamer && !streamer.lapsed) return helix.streamer;
    if (oauth.hasSecret()) return asApp;
    throw signInNeeded('streamer', streamer);
  }

  const categories = categoryDirectory(reader);
  return {
    oauth,
    accounts,
    helix: { ...helix, app: asApp },
    categories,
    storeIds: igdbStoreIds({
      oauth,
      tokens: appToken,
      byIgdbIds: (ids) => categories.byIgdbIds(ids),
      clock,
    }),
    streams: streamDirectory(reader),
    editChannel: channelEditor(accounts, helix.streamer),
    channelLanguage: () => channelLanguage(accounts, helix.streamer),
    budget: () => helix.streamer.budget.left() ?? asApp.budget.left(),
    clockSkew: () => skew,
    async checkAccess() {
      await reader();
    },
  };
}
