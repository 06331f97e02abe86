export interface DueWork<Job> {
  /** How many jobs run at once. One that hangs holds up no other. */
  width: number;
  /** Null when nothing is due. */
  take(): Promise<Job | null>;
  work(job: Job): Promise<void>;
  onFailure: (error: unknown) => void;
}

/** Gives a function that has all that is due worked off. */
export function workOff<Job>(due: DueWork<Job>): () => void {
  let workers = 0;
  async function worker(): Promise<void> {
    for (let job = await due.take(); job !== null; job = await due.take()) {
      start();
      await due.work(job).catch(due.onFailure);
    }
  }
  function start(): void {
    if (workers === due.width) return;
    workers++;
    void worker()
      .catch(due.onFailure)
      .finally(() => workers--);
  }
  return start;
}
