// Reads one added file, on a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { readUpload } from '../../app/uploads.ts';
import { Problem } from '../../core/base/problem.ts';

export interface Job {
  name: string;
  bytes: Uint8Array;
}

/** The reading is JSON, so that a list which is too long costs the main thread nothing. */
export type Outcome = { games: number; reading: string } | { summary: string; remedy: string };

async function outcomeOf({ name, bytes }: Job): Promise<Outcome> {
  try {
    const reading = await readUpload(name, Buffer.from(bytes));
    return { games: reading.games.length, reading: JSON.stringify(reading) };
  } catch (error) {
    if (error instanceof Problem) return { summary: error.summary, remedy: error.remedy };
    throw error;
  }
}

parentPort?.postMessage(await outcomeOf(workerData as Job));
