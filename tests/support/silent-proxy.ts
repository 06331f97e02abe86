// A way to a server on loopback that can go silent, as a pulled cable does: nothing is refused or
// closed, and neither end learns what the other does.
import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

export async function silentProxy(serverUrl: string) {
  const url = new URL(serverUrl);
  const port = Number(url.port);
  const sockets = new Set<Socket>();
  let line = { cut: false };

  const proxy = createServer({ allowHalfOpen: true }, (client) => {
    const mine = line;
    const server = connect({ port, host: '127.0.0.1', allowHalfOpen: true });
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('data', (bytes) => mine.cut || to.write(bytes));
      for (const event of ['end', 'error']) from.on(event, () => mine.cut || to.end());
    }
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => {
    proxy.close();
    for (const socket of sockets) socket.destroy();
  });

  url.port = String(proxy.address().port);
  return {
    url: url.href,
    cut: () => void (line.cut = true),
    /** New connections work. Those that were cut stay dead. */
    mend: () => void (line = { cut: false }),
  };
}
