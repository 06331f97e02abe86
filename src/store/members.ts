import type { Kysely, Selectable, Updateable } from 'kysely';
import type { Member, MemberStore } from '../core/hosting/members.ts';
import type { PauseCause } from '../core/hosting/pauses.ts';
import { CHANNEL_TABLES, type Tables } from './schema.ts';

type Change = Updateable<Tables['members']>;

const memberOf = (row: Selectable<Tables['members']>): Member => ({
  id: row.channel_id,
  login: row.login,
  signedInAt: row.signed_in_at,
  pause:
    row.paused_at === null ? null : { at: row.paused_at, cause: row.pause_cause as PauseCause },
  conduitId: row.conduit_id,
  botId: row.bot_id,
  problem: row.chat_problem,
  failures: row.failures,
  subscribeAt: row.subscribe_at,
});

const UNSUBSCRIBED: Change = { conduit_id: null, bot_id: null, chat_problem: null };
const RESUMED: Change = {
  paused_at: null,
  pause_cause: null,
  chat_problem: null,
  failures: 0,
  subscribe_at: 0,
};

export function memberStore(db: Kysely<Tables>): MemberStore {
  const everybody = db.selectFrom('members').selectAll().orderBy('channel_id');
  const served = everybody.where('paused_at', 'is', null);
  const read = async (query: typeof everybody) => (await query.execute()).map(memberOf);
  const readOne = async (query: typeof everybody, id: string) =>
    (await read(query.where('channel_id', '=', id)))[0] ?? null;

  const update = (id: string, change: Change) =>
    db.updateTable('members').set(change).where('channel_id', '=', id);
  const updateServed = (id: string, change: Change) =>
    update(id, change).where('paused_at', 'is', null);
  const dueAt = (time: number) =>
    db.updateTable('members').set({ subscribe_at: time }).where('paused_at', 'is', null);
  const changes = async (query: ReturnType<typeof update>): Promise<boolean> =>
    (await query.executeTakeFirst()).numUpdatedRows > 0;

  async function resume(id: string, change: Change, now: number): Promise<void> {
    await update(id, { ...RESUMED, ...change }).execute();
    // Scans leave a paused member's categories out, so these count as new and are measured at once.
    await db
      .updateTable('interests')
      .set({ changed_at: now })
      .where('channel_id', '=', id)
      .execute();
  }

  async function takeDue(time: 'validate_at' | 'subscribe_at', now: number, change: Change) {
    const first = db
      .selectFrom('members')
      .select('channel_id')
      .where(time, '<=', now)
      .orderBy(time)
      .limit(1)
      .forNoKeyUpdate()
      .skipLocked();
    const row = await db
      .updateTable('members')
      .set(change)
      .where('channel_id', '=', first)
      .returningAll()
      .executeTakeFirst();
    return row ? memberOf(row) : null;
  }

  return {
    async join(id) {
      await db
        .insertInto('members')
        .values({ channel_id: id, tried_at: 0 })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },
    signedIn: (id, login, now) => resume(id, { login, signed_in_at: now }, now),
    list: () => read(served),
    get: (id) => readOne(served, id),
    all: () => read(everybody),
    find: (id) => readOne(everybody, id),

    pause: ({ id, signedInAt }, cause, now) =>
      changes(
        updateServed(id, {
          ...UNSUBSCRIBED,
          paused_at: now,
          pause_cause: cause,
          subscribe_at: null,
          validate_at: null,
        }).where('signed_in_at', 'is not distinct from', signedInAt),
      ),
    resume: (id, now) => resume(id, { validate_at: 0 }, now),
    pausedBefore: (time) => read(everybody.where('paused_at', '<', time)),
    remove: (id) =>
      db.transaction().execute(async (tx) => {
        const deleteIn = (table: (typeof CHANNEL_TABLES)[number]) =>
          tx.deleteFrom(table).where('channel_id', '=', id).executeTakeFirst();
        // The member first, after which no further row can land.
        const { numDeletedRows } = await deleteIn('members');
        for (const table of CHANNEL_TABLES) await deleteIn(table);
        return numDeletedRows > 0;
      }),

    takeToValidate: (now, until) => takeDue('validate_at', now, { validate_at: until }),
    async validateAt(id, time, login) {
      await updateServed(id, { validate_at: time, login }).execute();
    },

    takeToSubscribe: (now, until) =>
      takeDue('subscribe_at', now, { subscribe_at: until, tried_at: now }),
    noteSubscription: (taken, { conduitId, botId, problem, failures, subscribeAt }) =>
      changes(
        update(taken.id, {
          conduit_id: conduitId,
          bot_id: botId,
          chat_problem: problem,
          failures,
          subscribe_at: subscribeAt,
        }).where('subscribe_at', '=', taken.subscribeAt),
      ),
    async subscribeAgain(id, time, problem) {
      const change = {
        ...UNSUBSCRIBED,
        chat_problem: problem ?? null,
        failures: 0,
        subscribe_at: time,
      };
      await updateServed(id, change).execute();
    },
    async subscribeAll(now) {
      await dueAt(now).execute();
    },
    async subscribeRest(conduitId, botId, now) {
      await dueAt(now)
        .where((is) =>
          is('subscribe_at', 'is', null).or(is('subscribe_at', '>', now).and('failures', '>', 0)),
        )
        .where((is) =>
          is('conduit_id', 'is distinct from', conduitId).or('bot_id', 'is distinct from', botId),
        )
        .execute();
    },
  };
}
