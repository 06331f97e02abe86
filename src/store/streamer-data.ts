import type { Kysely } from 'kysely';
import type { OwnStreamStore } from '../core/history/own-streams.ts';
import type { OwnedGame } from '../core/library/owned-game.ts';
import { auditLog } from './audit.ts';
import type { Cipher } from './cipher.ts';
import { readLongList, writeLongList } from './long-list.ts';
import { matchStore } from './matches.ts';
import type { Tables } from './schema.ts';
import { secretStore } from './secrets.ts';
import type { ChannelStore } from './store.ts';
import { streamLogStore } from './stream-logs.ts';
import { upsert } from './upsert.ts';

export const channelStore = (
  db: Kysely<Tables>,
  cipher: Cipher,
  channel: string,
): Omit<ChannelStore, keyof OwnStreamStore> => ({
  async sources() {
    const rows = await db
      .selectFrom('library_sources')
      .select(['id', 'games'])
      .where('channel_id', '=', channel)
      .orderBy('position')
      .execute();
    return Promise.all(
      rows.map(async ({ id, games }) => ({ id, games: await readLongList<OwnedGame>(games) })),
    );
  },

  async replaceSources(sources) {
    const rows = await Promise.all(
      sources.map(async ({ id, games }, position) => ({
        channel_id: channel,
        id,
        position,
        games: await writeLongList(games),
      })),
    );
    await db.transaction().execute(async (tx) => {
      await tx.deleteFrom('library_sources').where('channel_id', '=', channel).execute();
      for (const row of rows) await upsert(tx, 'library_sources', [row]);
    });
  },

  ...matchStore(db, channel),
  ...streamLogStore(db, channel),
  secrets: secretStore(db, cipher, channel),
  audit: auditLog(db, channel),
});
