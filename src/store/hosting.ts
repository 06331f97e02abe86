import type { Kysely } from 'kysely';
import { createHash } from 'node:crypto';
import type {
  HostingStore,
  Relay,
  RelayStore,
  SessionStore,
} from '../core/hosting/hosting-store.ts';
import type { OwnedGame } from '../core/library/owned-game.ts';
import { interestStore } from './interests.ts';
import { readLongList, writeLongList } from './long-list.ts';
import { memberStore } from './members.ts';
import type { Tables } from './schema.ts';
import { upsert } from './upsert.ts';

export const hashOf = (token: string): string =>
  createHash('sha256').update(token).digest('base64url');

const sessionStore = (db: Kysely<Tables>): SessionStore => ({
  create: (token, channelId, expiresAt) =>
    upsert(db, 'sessions', [
      { token_hash: hashOf(token), channel_id: channelId, expires_at: expiresAt },
    ]),
  async channelOf(token, now) {
    const row = await db
      .selectFrom('sessions')
      .select('channel_id')
      .where('token_hash', '=', hashOf(token))
      .where('expires_at', '>', now)
      .executeTakeFirst();
    return row?.channel_id ?? null;
  },
  async end(token) {
    await db.deleteFrom('sessions').where('token_hash', '=', hashOf(token)).execute();
  },
  async prune(now) {
    await db.deleteFrom('sessions').where('expires_at', '<=', now).execute();
  },
});

function relayStore(db: Kysely<Tables>): RelayStore {
  const relays = db.selectFrom('relays').select(['channel_id as channelId', 'id', 'name']);
  async function listOf({ channelId, id }: Relay): Promise<string> {
    const row = await db
      .selectFrom('relays')
      .select('games')
      .where('channel_id', '=', channelId)
      .where('id', '=', id)
      .executeTakeFirst();
    return row?.games ?? '[]';
  }
  return {
    add: (tokenHash, { channelId, id, name }) =>
      upsert(db, 'relays', [
        { token_hash: tokenHash, channel_id: channelId, id, name, games: '[]' },
      ]),
    find: async (tokenHash) =>
      (await relays.where('token_hash', '=', tokenHash).executeTakeFirst()) ?? null,
    list: (channelId) => relays.where('channel_id', '=', channelId).orderBy('id').execute(),
    games: async (relay) => readLongList<OwnedGame>(await listOf(relay)),
    hasGames: async (relay, games) => (await listOf(relay)) === (await writeLongList(games)),
    async saveGames({ channelId, id }, games) {
      await db
        .updateTable('relays')
        .set({ games: await writeLongList(games) })
        .where('channel_id', '=', channelId)
        .where('id', '=', id)
        .execute();
    },
    async remove({ channelId, id }) {
      await db
        .deleteFrom('relays')
        .where('channel_id', '=', channelId)
        .where('id', '=', id)
        .execute();
    },
  };
}

export const hostingStore = (db: Kysely<Tables>): HostingStore => ({
  members: memberStore(db),
  interests: interestStore(db),
  sessions: sessionStore(db),
  relays: relayStore(db),
});
