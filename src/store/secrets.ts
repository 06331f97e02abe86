// What another key has sealed is never overwritten, since that key may come back. So a name can
// have a row for each key: one under the name itself, and others under `name@tag`.
import type { Kysely } from 'kysely';
import { randomUUID } from 'node:crypto';
import { UnreadableSecret, type SecretStore } from '../core/access/secrets.ts';
import type { Cipher } from './cipher.ts';
import type { Tables } from './schema.ts';
import { upsert } from './upsert.ts';

const TAG = /@[\da-f-]{36}$/;
const tagged = (name: string): string => `${name}@${randomUUID()}`;

interface Row {
  slot: string;
  name: string;
  value: string | UnreadableSecret;
}

const isOpen = (row: Row): boolean => typeof row.value === 'string';

/** The row that this key opens, or else the one that stands in its way. */
const rowFor = (name: string, rows: readonly Row[]): Row | undefined =>
  rows.find((row) => row.name === name && isOpen(row)) ?? rows.find(({ slot }) => slot === name);

const inTheWay = (rows: readonly Row[]): Row[] =>
  rows.filter((row) => !isOpen(row) && rowFor(row.name, rows) === row);

export function secretStore(db: Kysely<Tables>, cipher: Cipher, channel: string): SecretStore {
  function open(sealed: string, name: string): Row['value'] {
    try {
      return cipher.open(sealed, `${channel}/${name}`);
    } catch (error) {
      if (error instanceof UnreadableSecret) return error;
      throw error;
    }
  }

  /** A channel has only a few. */
  async function read(only?: string): Promise<Row[]> {
    const rows = await db
      .selectFrom('secrets')
      .select(['name as slot', 'sealed'])
      .where('channel_id', '=', channel)
      .execute();
    return rows.flatMap(({ slot, sealed }) => {
      const name = slot.replace(TAG, '');
      return (only ?? name) === name ? { slot, name, value: open(sealed, name) } : [];
    });
  }

  async function remove(rows: readonly Row[]): Promise<number> {
    for (const { slot } of rows) {
      await db
        .deleteFrom('secrets')
        .where('channel_id', '=', channel)
        .where('name', '=', slot)
        .execute();
    }
    return rows.length;
  }

  return {
    async get(name) {
      const value = rowFor(name, await read(name))?.value ?? null;
      if (value instanceof UnreadableSecret) throw value;
      return value;
    },

    async set(name, value) {
      const row = rowFor(name, await read(name));
      const slot = row && !isOpen(row) ? tagged(name) : (row?.slot ?? name);
      const sealed = cipher.seal(value, `${channel}/${name}`);
      await upsert(db, 'secrets', [{ channel_id: channel, name: slot, sealed }]);
    },

    async delete(name) {
      await remove(await read(name));
    },

    areReadable: async () => inTheWay(await read()).length === 0,

    async setUnreadableAside() {
      const rows = inTheWay(await read());
      for (const { slot } of rows) {
        await db
          .updateTable('secrets')
          .set({ name: tagged(slot) })
          .where('channel_id', '=', channel)
          .where('name', '=', slot)
          .execute();
      }
      return rows.length;
    },

    deleteUnreadable: async () => remove((await read()).filter((row) => !isOpen(row))),
  };
}
