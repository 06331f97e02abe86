import { MINUTE, type Clock } from '../base/clock.ts';
import type { Telemetry } from '../base/telemetry.ts';
import { expiring } from '../pacing/expiring.ts';
import type { Category, CategoryDirectory } from './categories.ts';

/** Shorter than an interval, so that a title which found nothing is really looked up again. */
const REMEMBER_FOR = 10 * MINUTE;

/** Many streamers own the same games. Each name or id is asked for once, whoever wants it. */
export function shareAnswers(
  clock: Clock,
  telemetry: Telemetry,
): (directory: CategoryDirectory) => CategoryDirectory {
  const memory = expiring(clock, REMEMBER_FOR, () => ({
    names: new Map<string, Category[]>(),
    searches: new Map<string, Category[]>(),
    ids: new Map<string, Category>(),
  }));

  return (directory) => ({
    // An id that an answer lacked is not remembered: whoever asks again doubts that answer.
    async byIds(wanted) {
      const { ids } = memory.get();
      const missing = wanted.filter((id) => !ids.has(id));
      telemetry.cache('categories', wanted.length - missing.length, missing.length);
      for (const category of await directory.byIds(missing)) ids.set(category.id, category);
      return wanted.flatMap((id) => ids.get(id) ?? []);
    },
    async search(query) {
      const { searches } = memory.get();
      telemetry.cache('categories', Number(searches.has(query)), Number(!searches.has(query)));
      const hits = searches.get(query) ?? (await directory.search(query));
      searches.set(query, hits);
      return hits;
    },
    live: (cursor) => directory.live(cursor),
    async byNames(wanted) {
      const { names } = memory.get();
      const missing = wanted.filter((name) => !names.has(name));
      telemetry.cache('categories', wanted.length - missing.length, missing.length);
      const found = await directory.byNames(missing);
      for (const name of missing) {
        names.set(
          name,
          found.filter((category) => category.name.toLowerCase() === name.toLowerCase()),
        );
      }
      return wanted.flatMap((name) => names.get(name) ?? []);
    },
  });
}
