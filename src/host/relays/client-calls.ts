import { z } from 'zod';
import { SECOND } from '../../core/base/clock.ts';
import { codeOf, Problem } from '../../core/base/problem.ts';
import { isPassing } from '../../core/pacing/back-off.ts';
import type { PairingAnswer, RelayedGame } from './protocol.ts';

const DEADLINE = 30 * SECOND;

const pairingAnswer = z.object({
  code: z.string().max(20),
  token: z.string(),
}) satisfies z.ZodType<PairingAnswer>;

const refusal = z.object({ message: z.string().max(1000), remedy: z.string().max(1000) });

/** A failure that may be over at the next try. */
export class PassingProblem extends Problem {}

/** The server's words are shown in a terminal, which must not take them for commands. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

async function call(url: URL, method: string, body: unknown, token = ''): Promise<unknown> {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  const response = await fetch(url, {
    method,
    headers,
    body: JSON.stringify(body),
    redirect: 'error',
    signal: AbortSignal.timeout(DEADLINE),
  }).catch((error: unknown) => {
    const code = error instanceof Error ? codeOf(error.cause) : undefined;
    throw new PassingProblem(
      `${url.origin} could not be reached${code ? ` (${code})` : ''}.`,
      'Check the address and your internet connection.',
    );
  });
  const answer: unknown = await response.json().catch(() => undefined);
  if (response.ok) return answer;
  const said = response.status === 404 ? undefined : refusal.safeParse(answer).data;
  const mayPass = isPassing(response);
  if (said) {
    throw new (mayPass ? PassingProblem : Problem)(printable(said.message), printable(said.remedy));
  }
  if (response.status === 413) {
    throw new Problem(
      `The proxy before ${url.origin} refused the list of games as too large.`,
      "Ask the server's operator to let larger requests pass.",
    );
  }
  const summary = `${url.origin} answered with error ${response.status}.`;
  throw mayPass
    ? new PassingProblem(summary, "If this goes on, tell the server's operator.")
    : new Problem(summary, "Check that it is the address of your community's bestgame server.");
}

export async function askForCode(server: URL, name: string): Promise<PairingAnswer> {
  const { data } = pairingAnswer.safeParse(
    await call(new URL('/relay/pair', server), 'POST', { name }),
  );
  if (!data) throw new Problem(`${server.origin} is not a bestgame server.`, 'Check the address.');
  return data;
}

export async function sendGames(
  server: URL,
  token: string,
  games: readonly RelayedGame[],
): Promise<void> {
  await call(new URL('/relay/games', server), 'PUT', games, token);
}
