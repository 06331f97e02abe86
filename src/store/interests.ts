// For PostgreSQL alone. Lists of ids are joined by commas, so that ten thousand come as one row.
import { sql, type Kysely } from 'kysely';
import type { InterestStore } from '../core/hosting/interests.ts';
import type { Tables } from './schema.ts';

const split = (joined: string | null | undefined): string[] => (joined ? joined.split(',') : []);

export function interestStore(db: Kysely<Tables>): InterestStore {
  const members = db.selectFrom('members').where('paused_at', 'is', null);
  const interests = members.innerJoin('interests', 'interests.channel_id', 'members.channel_id');

  return {
    async note(channelId, { language, categoryIds, complete }, now) {
      const interest = {
        language,
        category_ids: categoryIds.join(),
        complete: Number(complete),
        changed_at: now,
      };
      await db
        .insertInto('interests')
        .values({ channel_id: channelId, ...interest })
        .onConflict((row) =>
          row
            .column('channel_id')
            .doUpdateSet(interest)
            .where(
              sql<boolean>`(interests.language, interests.category_ids, interests.complete)
                <> (excluded.language, excluded.category_ids, excluded.complete)`,
            ),
        )
        .execute();
    },

    async changedSince(time) {
      const rows = await interests.selectAll('interests').where('changed_at', '>=', time).execute();
      return rows.map((row) => ({
        channelId: row.channel_id,
        language: row.language,
        categoryIds: split(row.category_ids),
        complete: row.complete === 1,
      }));
    },

    async categoryIds() {
      const rows = await interests
        .select(sql<string>`unnest(string_to_array(category_ids, ','))`.as('id'))
        .distinct()
        .execute();
      return rows.map(({ id }) => id).sort();
    },

    async audience() {
      const ids = await members
        .select(sql<string | null>`string_agg(channel_id, ',')`.as('joined'))
        .executeTakeFirst();
      const languages = await interests.select('language').distinct().execute();
      return { memberIds: split(ids?.joined), languages: languages.map((row) => row.language) };
    },

    async claimLibraries({ inUse, busyBefore, othersBefore }, most, now) {
      // Of two instances that choose the same member, the second fails the last condition.
      const { rows } = await sql<{ channel_id: string }>`
        with due as (
          select channel_id from members
            left join interests using (channel_id)
            left join unnest(${inUse}::text[]) as in_use (id) on in_use.id = channel_id
          where paused_at is null and coalesce(read_at, 0) < case
            when in_use.id is not null or complete = 0 then ${busyBefore}::bigint
            else ${othersBefore}::bigint end
          order by in_use.id is null, read_at nulls first
          limit ${most})
        insert into interests (channel_id, read_at)
          select channel_id, ${now}::bigint from due order by channel_id
        on conflict (channel_id) do update set read_at = excluded.read_at
          where interests.read_at < ${busyBefore}
        returning channel_id`.execute(db);
      return rows.map((row) => row.channel_id);
    },

    async noteLibraryRead(channelId, now) {
      await db
        .insertInto('interests')
        .values({ channel_id: channelId, read_at: now })
        .onConflict((row) => row.column('channel_id').doUpdateSet({ read_at: now }))
        .execute();
    },
  };
}
