/** A call that arrives while the job runs joins it and gets the same result. */
export function singleFlight<T>(job: () => Promise<T>): () => Promise<T> {
  let running: Promise<T> | null = null;
  return () =>
    (running ??= job().finally(() => {
      running = null;
    }));
}

/** A call that arrives while the job runs has it run once more afterwards, since it may come too late. */
export function coalesce(
  job: () => Promise<void>,
  onFailure: (error: unknown) => void,
): () => void {
  const inTurn = createQueue();
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    inTurn(() => {
      waiting = false;
      return job();
    }).catch(onFailure);
  };
}

export type Queue = <T>(job: () => Promise<T>) => Promise<T>;

/** Runs jobs one after another, in the order given. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (job) => {
    const result = last.then(job);
    last = result.catch(() => undefined);
    return result;
  };
}

/** Starts jobs in the order given, and runs up to `width` at a time. */
export function createWideQueue(width: number): Queue {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (job) => {
    if (running < width) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await job();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

/**
 * Works through `tasks` with up to `width` at a time. A task may return further tasks, which go
 * first. After a rejection nothing new starts, and the rejection follows once the rest have ended.
 */
export async function workThrough<T>(
  tasks: readonly T[],
  width: number,
  work: (task: T) => Promise<readonly T[]>,
): Promise<void> {
  const waiting = tasks.toReversed();
  const running = new Set<Promise<void>>();
  const failures: unknown[] = [];
  do {
    while (running.size < width && failures.length === 0) {
      const task = waiting.pop();
      if (task === undefined) break;
      const job = work(task)
        .then((more) => void waiting.push(...more.toReversed()))
        .catch((error: unknown) => void failures.push(error))
        .finally(() => running.delete(job));
      running.add(job);
    }
    if (running.size > 0) await Promise.race(running);
  } while (running.size > 0 || (waiting.length > 0 && failures.length === 0));
  if (failures.length > 0) throw failures[0];
}
