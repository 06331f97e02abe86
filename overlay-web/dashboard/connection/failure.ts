import { isOnBotsPc } from './bots-pc.ts';

/** Something that went wrong, with what the streamer can do about it. */
export class Failure extends Error {
  readonly remedy: string | null;
  /** The HTTP status, when it was the bot that refused. */
  readonly status: number | null;

  constructor(message: string, remedy: string | null, status: number | null = null) {
    super(message);
    this.remedy = remedy;
    this.status = status;
  }
}

const TOO_LARGE = 413;

export const unreachable = (): Failure =>
  new Failure(
    'bestgame is not reachable.',
    isOnBotsPc()
      ? 'Check that it is still running, or start it again.'
      : 'Check your connection, and try again.',
  );

/** For an answer that is not the bot's. */
export const refusedByProxy = (status: number): Failure =>
  status === TOO_LARGE
    ? new Failure(
        'The proxy before bestgame refused this as too large.',
        "Ask the server's operator to let larger requests pass.",
      )
    : new Failure(
        `The proxy before bestgame answered with error ${status}.`,
        "Try again in a moment. If this goes on, tell the server's operator.",
      );

export const asFailure = (error: unknown): Failure =>
  error instanceof Failure
    ? error
    : new Failure(error instanceof Error ? error.message : String(error), 'Reload the page.');
