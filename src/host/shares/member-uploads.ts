// A member's file is a stranger's, and reading a large one would hold up every channel's chat.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { readUpload, uploadSourceId } from '../../app/uploads.ts';
import { createQueue, type Queue } from '../../core/base/concurrency.ts';
import { Problem } from '../../core/base/problem.ts';
import type { SourceReading } from '../../core/library/sources.ts';
import type { PostgresStore } from '../../store/postgres.ts';
import { checkRoom, MOST_GAMES } from './library-limit.ts';
import type { Job, Outcome } from './upload-worker.ts';

const SQLITE_MAGIC = 'SQLite format 3';
/** In bytes. Reading so few takes less than starting a thread. */
const SMALL_FILE = 32 * 1024;

async function readApart(job: Job): Promise<Outcome> {
  const worker = new Worker(new URL('upload-worker.js', import.meta.url), { workerData: job });
  const [outcome] = (await once(worker, 'message').finally(() => worker.terminate())) as [Outcome];
  return outcome;
}

/** `inTurn` is shared by all members. Each waits there with one file at a time. */
export function memberUploads(
  store: PostgresStore,
  channelId: string,
  inTurn: Queue,
): typeof readUpload {
  const afterOwn = createQueue();
  return async (name, bytes) => {
    // A stranger's database can hold a query that never ends, and Galaxy's also holds secrets.
    if (bytes.toString('latin1', 0, SQLITE_MAGIC.length) === SQLITE_MAGIC) {
      throw new Problem(
        'A database cannot be added here.',
        'Run "bestgame relay" on your PC, which reads it there.',
      );
    }
    if (bytes.length <= SMALL_FILE) return readUpload(name, bytes);

    const outcome = await afterOwn(() => inTurn(() => readApart({ name, bytes })));
    if ('summary' in outcome) throw new Problem(outcome.summary, outcome.remedy);
    if (outcome.games > MOST_GAMES) {
      await checkRoom(store, channelId, { id: uploadSourceId(name), name }, outcome.games);
    }
    return JSON.parse(outcome.reading) as SourceReading;
  };
}
