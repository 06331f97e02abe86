import { WebSocket } from 'ws';
import type { Channel } from '../../app/channel.ts';
import { MINUTE, SECOND, sleep } from '../../core/base/clock.ts';
import { codeOf, Problem } from '../../core/base/problem.ts';
import { pauseAfter } from '../../core/pacing/back-off.ts';
import { askForCode } from './client-calls.ts';
import { keepSending, type Voice } from './client-games.ts';
import { CHANNEL_PAUSED, NOT_YET_PAIRED, READ, RELAY_CLOSE, UPGRADE_DROPPED } from './protocol.ts';

const ASK_IF_PAIRED_EVERY = 2 * SECOND;
/** The server pings every 54 seconds. */
const LOST_AFTER = 2 * MINUTE;
const UNAUTHORIZED = 401;

interface Ending {
  /** The close code, or the status of a refusal. */
  code: number;
  opened: boolean;
  /** What a failure to connect was called. */
  cause: string | undefined;
  /** By the user. */
  stopped: boolean;
}

/** Why the relay has to wait, when that is not the pairing. */
function obstacle({ origin }: URL, { code, opened, cause, stopped }: Ending): string | null {
  if (opened || stopped || code === NOT_YET_PAIRED) return null;
  if (code === CHANNEL_PAUSED) return `Your channel is paused. Open ${origin} to see why.`;
  if (code === UPGRADE_DROPPED) {
    return `The proxy before ${origin} does not pass WebSockets. Tell the server's operator.`;
  }
  return `${origin} could not be reached${cause ? ` (${cause})` : ''}. If this goes on, check your internet connection, or ask the server's operator.`;
}

/** Stays connected until the socket ends. */
function stayConnected(
  channel: Channel,
  server: URL,
  token: string,
  voice: Voice,
  signal: AbortSignal,
): Promise<Ending> {
  const { clock } = channel;
  const socket = new WebSocket(new URL('/relay/socket', server), {
    headers: { authorization: `Bearer ${token}` },
    handshakeTimeout: 15 * SECOND,
  });
  const { send, stop: stopSending } = keepSending(channel, server, token, voice);
  const hangUp = (): void => socket.terminate();
  let stopWatching = clock.after(LOST_AFTER, hangUp);
  let refusal: number | undefined;
  let cause: string | undefined;
  let opened = false;

  signal.addEventListener('abort', hangUp);
  socket.on('error', (error) => (cause ??= codeOf(error)));
  socket.on('unexpected-response', (_, response) => {
    refusal = response.statusCode;
    cause = `error ${refusal}`;
    hangUp();
  });
  socket.on('open', () => {
    opened = true;
    voice.info(
      `Connected to ${server.origin}, for as long as this terminal is open. Ctrl-C stops it.`,
    );
    send();
  });
  socket.on('message', (data: Buffer) => (data.toString() === READ ? send() : undefined));
  socket.on('ping', () => {
    stopWatching();
    stopWatching = clock.after(LOST_AFTER, hangUp);
  });
  return new Promise((resolve) =>
    socket.on('close', (code) => {
      stopSending();
      stopWatching();
      signal.removeEventListener('abort', hangUp);
      resolve({ code: refusal ?? code, opened, cause, stopped: signal.aborted });
    }),
  );
}

export async function runRelay(
  channel: Channel,
  server: URL,
  name: string,
  voice: Voice,
  signal: AbortSignal,
): Promise<void> {
  const { secrets } = channel.own;
  const secretName = `relay ${server.origin}`;
  let token = await secrets.get(secretName);
  let paired = token !== null;
  if (token === null) {
    const offer = await askForCode(server, name);
    token = offer.token;
    voice.info(
      `Open ${server.origin}, sign in, and on the Library page enter the code ${offer.code}`,
    );
  }

  let lastObstacle: string | null = null;
  for (let failures = 0; !signal.aborted;) {
    // Kept from the start, since the code may be entered at any moment. A refusal removes it.
    await secrets.set(secretName, token);
    const ending = await stayConnected(channel, server, token, voice, signal);
    const { code, opened } = ending;
    paired ||= opened;
    if (code === RELAY_CLOSE.replaced) {
      throw new Problem(
        'Another relay of this PC has taken over.',
        'This one is no longer needed.',
      );
    }
    if (code === RELAY_CLOSE.unpaired || code === UNAUTHORIZED) {
      await secrets.delete(secretName);
      throw new Problem(
        paired ? 'This PC is no longer paired.' : 'The code has expired.',
        'Run this command again for a new code.',
      );
    }
    const reason = obstacle(server, ending);
    if (reason && reason !== lastObstacle) voice.warn(`${reason} This relay keeps trying.`);
    lastObstacle = reason;
    failures = opened ? 0 : failures + 1;
    await sleep(
      channel.clock,
      code === NOT_YET_PAIRED ? ASK_IF_PAIRED_EVERY : pauseAfter(failures),
      signal,
    ).catch(() => undefined);
  }
  // A code that was never entered is of no use to the next run, which could not show it.
  if (!paired) await secrets.delete(secretName);
}
