// The games that each relay sent last, and why its latest list was refused, if it was.
import { withLibraryLock } from '../../app/uploads.ts';
import { recordName } from '../../core/base/storage.ts';
import type { Relay } from '../../core/hosting/hosting-store.ts';
import type { LibrarySource } from '../../core/library/sources.ts';
import type { PostgresStore } from '../../store/postgres.ts';
import { checkRoom, LibraryFull, relaySourceId } from '../shares/library-limit.ts';
import type { RelayedGame } from './protocol.ts';

/** Kept for the dashboard, since a relay of an older version shows only the status of a refusal. */
const refusalOf = ({ id }: Relay) => recordName<string | null>(`relayRefusal:${id}`);

export interface RelayLists {
  /** Null is a list that was too long to be read. */
  take(
    relay: Relay,
    games: RelayedGame[] | null,
  ): Promise<{ changed: boolean; refusal: LibraryFull | null }>;
  refusal(relay: Relay): Promise<string | null>;
  source: (relay: Relay) => LibrarySource;
}

export function relayLists(store: PostgresStore): RelayLists {
  const refusal: RelayLists['refusal'] = (relay) =>
    store.channel(relay.channelId).record(refusalOf(relay));

  const source: RelayLists['source'] = (relay) => ({
    id: relaySourceId(relay.id),
    name: relay.name,
    async read() {
      const warning = await refusal(relay);
      return { games: await store.relays.games(relay), warnings: warning ? [warning] : [] };
    },
  });

  /** Whether the games are new. */
  async function save(relay: Relay, games: RelayedGame[] | null): Promise<boolean> {
    if (!games) throw new LibraryFull(`the list of ${relay.name} is too long`);
    if (await store.relays.hasGames(relay, games)) return false;
    await withLibraryLock(store, relay.channelId, async () => {
      await checkRoom(store, relay.channelId, source(relay), games.length);
      await store.relays.saveGames(relay, games);
    });
    return true;
  }

  return {
    refusal,
    source,
    async take(relay, games) {
      const outcome = await save(relay, games).then(
        (changed) => ({ changed, refusal: null }),
        (error: unknown) => {
          if (error instanceof LibraryFull) return { changed: false, refusal: error };
          throw error;
        },
      );
      const message = outcome.refusal?.message ?? null;
      if (message === (await refusal(relay))) return outcome;
      await store.channel(relay.channelId).saveRecord(refusalOf(relay), message);
      return { ...outcome, changed: true };
    },
  };
}
