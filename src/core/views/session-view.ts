import { z } from 'zod';

const pauseSchema = z.object({ message: z.string(), remedy: z.string() });
export type PauseView = z.infer<typeof pauseSchema>;

export const sessionSchema = z.object({
  hosted: z.boolean().describe('bestgame runs on a server, for many streamers.'),
  signedIn: z.boolean(),
  csrfToken: z
    .string()
    .nullable()
    .describe('When hosted, every request that is not a GET must carry it as `x-csrf-token`.'),
  paused: pauseSchema.optional().describe("Why the caller's channel is paused, while it is."),
});
export type SessionView = z.infer<typeof sessionSchema>;

/** A server sends the browser to `/?sign-in=<outcome>` when it has something to say. */
export type SignInOutcome = 'refused' | 'expired' | 'failed' | 'new-key';
