import type { WebSocket } from '@fastify/websocket';
import { MINUTE, SECOND, type Cancel, type Clock } from '../core/clock.ts';

const PING_EVERY = 54 * SECOND;
const PONG_WITHIN = 60 * SECOND;
/** With this much unsent, a reader is slow, and gets no more until it has caught up. */
const SLOW_AT_BYTES = 64 * 1024;
const STUCK_AFTER = MINUTE / 2;

export interface Connection {
  /** Sends a frame, or for a slow reader keeps it in place of any earlier one with the same key. */
  send(key: string, frame: Buffer): void;
}

/** Looks after one socket: its heartbeat, and a reader that cannot keep up. */
export function watchConnection(socket: WebSocket, clock: Clock): Connection {
  const held = new Map<string, Buffer>();
  const drop = (): void => socket.terminate();
  let cancelStuck: Cancel | null = null;
  let cancelDrop = clock.after(PONG_WITHIN, drop);
  let cancelPing = clock.after(PING_EVERY, ping);

  function ping(): void {
    socket.ping();
    cancelPing = clock.after(PING_EVERY, ping);
  }

  function flush(): void {
    for (const [key, frame] of held) {
      if (socket.bufferedAmount >= SLOW_AT_BYTES) break;
      held.delete(key);
      socket.send(frame, { binary: false }, onWritten);
    }
    if (held.size > 0) cancelStuck ??= clock.after(STUCK_AFTER, drop);
  }

  function onWritten(error?: Error): void {
    cancelStuck?.();
    cancelStuck = null;
    if (!error) flush();
  }

  socket.on('pong', () => {
    cancelDrop();
    cancelDrop = clock.after(PONG_WITHIN, drop);
  });
  socket.on('close', () => {
    cancelPing();
    cancelDrop();
    cancelStuck?.();
    held.clear();
  });

  return {
    send(key, frame) {
      held.set(key, frame);
      flush();
    },
  };
}
