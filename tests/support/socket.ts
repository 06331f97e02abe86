import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocket, type ClientOptions } from 'ws';

/** A WebSocket client that keeps what it receives. */
export async function openSocket(url: string, options?: ClientOptions) {
  const socket = new WebSocket(url, options);
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(data.toString())));
  const closed = new Promise<number>((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());

  /** The server has read all that was sent before, and we have read all that it had sent. */
  async function roundTrip() {
    socket.ping();
    await once(socket, 'pong');
  }
  const ofType = (type: string) => messages.filter((message) => message.type === type);
  return { socket, messages, closed, roundTrip, ofType };
}
