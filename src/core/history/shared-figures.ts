// Many streamers own the same games. On a server, all that describes a category is read once and
// worked out once, whoever wants it.
import { MINUTE, type Clock } from '../base/clock.ts';
import { chunks } from '../base/lists.ts';
import type { Telemetry } from '../base/telemetry.ts';
import { expiring } from '../pacing/expiring.ts';
import type { FigureStore } from './figure-store.ts';

/** Long enough for a scan to reach every channel. It also bounds the harm of news that got lost. */
const REMEMBER_FOR = 5 * MINUTE;
/** Whoever wants a category that is being read waits for no more than these. */
const READ_AT_ONCE = 500;

/** What a write has outdated. */
export interface Outdated {
  what: 'names' | 'figures';
  categoryIds: readonly string[] | 'all';
}

interface Read {
  done: Promise<void>;
  /** By category, once it is done. One with nothing stored is left out. */
  answers?: Map<string, unknown>;
}

/** By question and category. */
type Reads = Map<string, Map<string, Read>>;

type Shareable = Omit<FigureStore, 'channel'>;

export interface SharedFigures extends Shareable {
  /** For what another process has written. */
  forget: (outdated: Outdated) => void;
}

export interface SharingParts {
  clock: Clock;
  telemetry: Telemetry;
  /** Tells the other processes. */
  onWritten: (outdated: Outdated) => void;
}

export function sharedFigures(
  { categories, readings, history, prune }: Shareable,
  { clock, telemetry, onWritten }: SharingParts,
): SharedFigures {
  const memory = {
    names: expiring(clock, REMEMBER_FOR, (): Reads => new Map()),
    figures: expiring(clock, REMEMBER_FOR, (): Reads => new Map()),
  };
  /** Only the last, since channels mostly put the same question to a value. */
  const derived = new WeakMap<object, { question: string; answer: unknown }>();

  /** A read is noted as it starts, so that `forget` also drops one that it overtakes. */
  async function recall<T>(
    what: Outdated['what'],
    question: string,
    categoryIds: readonly string[],
    read: (missing: string[]) => Promise<Map<string, T>>,
  ): Promise<Map<string, T>> {
    const answers = new Map<string, T>();
    for (const some of chunks(categoryIds, READ_AT_ONCE)) {
      const asked = memory[what].get();
      const reads = asked.get(question) ?? new Map<string, Read>();
      asked.set(question, reads);
      const missing = some.filter((id) => !reads.has(id));
      telemetry.cache('history', some.length - missing.length, missing.length);
      if (missing.length > 0) {
        const started: Read = {
          done: read(missing).then((found) => void (started.answers = found)),
        };
        for (const id of missing) reads.set(id, started);
        started.done.catch(() => missing.forEach((id) => reads.delete(id)));
      }
      for (const [id, source] of some.map((id) => [id, reads.get(id)] as const)) {
        if (!source?.answers) await source?.done;
        const answer = source?.answers?.get(id);
        if (answer !== undefined) answers.set(id, answer as T);
      }
    }
    return answers;
  }

  function forget({ what, categoryIds }: Outdated): void {
    if (categoryIds === 'all') return memory[what].renew();
    for (const reads of memory[what].get().values()) {
      for (const id of categoryIds) reads.delete(id);
    }
  }

  const outdating = <T>(write: Promise<T>, outdated: Outdated): Promise<T> =>
    write.finally(() => {
      if (outdated.categoryIds.length === 0) return;
      forget(outdated);
      onWritten(outdated);
    });
  const figuresOf = (rows: readonly { categoryId: string }[]): Outdated => ({
    what: 'figures',
    categoryIds: rows.map(({ categoryId }) => categoryId),
  });

  return {
    forget,
    prune: (before) => outdating(prune(before), { what: 'figures', categoryIds: 'all' }),

    derive<T>(from: object, question: string, work: () => T): T {
      const known = derived.get(from);
      if (known?.question === question) return known.answer as T;
      const answer = work();
      derived.set(from, { question, answer });
      return answer;
    },

    categories: {
      get: (ids) => recall('names', '', ids, (missing) => categories.get(missing)),
      save: (rows) =>
        outdating(categories.save(rows), { what: 'names', categoryIds: rows.map(({ id }) => id) }),
    },

    readings: {
      ...readings,
      get: (language, ids) =>
        recall('figures', `readings,${language}`, ids, (missing) =>
          readings.get(language, missing),
        ),
      save: (language, rows) => outdating(readings.save(language, rows), figuresOf(rows)),
    },

    history: {
      ...history,
      add: (language, rows, interval) =>
        outdating(history.add(language, rows, interval), figuresOf(rows)),
      totals: (language, ids) =>
        recall('figures', `totals,${language}`, ids, (missing) =>
          history.totals(language, missing),
        ),
      hourlyScores: (language, ids, firstHour, endHour) =>
        recall('figures', `scores,${language},${firstHour},${endHour}`, ids, (missing) =>
          history.hourlyScores(language, missing, firstHour, endHour),
        ),
    },
  };
}
