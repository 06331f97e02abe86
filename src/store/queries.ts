import type { Kysely } from 'kysely';
import type { WithLock } from '../core/base/storage.ts';
import { categoryStore } from './categories.ts';
import type { Cipher } from './cipher.ts';
import { oneByOne } from './gathering.ts';
import { pruneHistory } from './history-writes.ts';
import { historyStore } from './history.ts';
import { readingStore } from './readings.ts';
import type { Tables } from './schema.ts';
import { smallRows } from './small-rows.ts';
import type { Store } from './store.ts';
import { channelStore } from './streamer-data.ts';

/** The store on any engine. Only locks differ, and whether queries are worth gathering. */
export function storeOn(
  db: Kysely<Tables>,
  cipher: Cipher,
  withLock: WithLock,
  gather = oneByOne,
): Store {
  const smallRowsOf = smallRows(db, gather);
  return {
    categories: categoryStore(db),
    readings: readingStore(db),
    history: historyStore(db),
    channel: (id) => ({ ...channelStore(db, cipher, id), ...smallRowsOf(id) }),
    async prune(before) {
      await pruneHistory(db, before);
      await db.deleteFrom('readings').where('taken_at', '<', before).execute();
      await db.deleteFrom('own_streams').where('taken_at', '<', before).execute();
      await db.deleteFrom('stream_logs').where('first_seen_at', '<', before).execute();
    },
    derive: (_from, _question, work) => work(),
    withLock,
  };
}
