import type { RotatedCloseCode, ServerMessage, StateMessage } from '../../src/overlay/protocol.ts';

const ROTATED: RotatedCloseCode = 4001;
const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 5000;

export interface Follower {
  /** Gets a topic's whole state, on every connect and every change. */
  onState: (state: StateMessage) => void;
  /** The URL was replaced, so what it showed must go. */
  onRotated?: () => void;
  /** The connection was lost, or a try to make it failed. */
  onClosed?: () => void;
  protocols?: string[];
}

function parse(frame: unknown): ServerMessage | null {
  try {
    return JSON.parse(String(frame)) as ServerMessage | null;
  } catch {
    return null;
  }
}

/**
 * Follows the bot's socket for as long as the page lives, reconnecting whenever it closes.
 *
 * Revisions are not compared: one socket delivers in order, and a restarted bot counts anew.
 */
export function follow(url: string, { onState, onRotated, onClosed, protocols }: Follower): void {
  let retryMs = FIRST_RETRY_MS;

  function connect(): void {
    const socket = new WebSocket(url, protocols);
    socket.addEventListener('message', ({ data }) => {
      const message = parse(data);
      if (!message || message.type === 'error') {
        console.warn('bestgame ignored a message:', data);
        return;
      }
      // Not on open: a server that accepts and then closes at once must not be hammered.
      retryMs = FIRST_RETRY_MS;
      onState(message);
    });
    socket.addEventListener('close', ({ code }) => {
      setTimeout(connect, retryMs);
      retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
      if (code === ROTATED) onRotated?.();
      onClosed?.();
    });
  }

  connect();
}
