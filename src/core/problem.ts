/** A failure that the streamer can understand and mend: what went wrong, then what to do. */
export class Problem extends Error {
  readonly summary: string;
  readonly remedy: string;

  constructor(summary: string, remedy: string, options?: ErrorOptions) {
    super(`${summary}\n${remedy}`, options);
    this.name = new.target.name;
    this.summary = summary;
    this.remedy = remedy;
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** The `code` that Node and SQLite put on their errors, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string'
    ? error.code
    : undefined;
