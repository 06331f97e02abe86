// From a broadcast of ten games to its arrival at each overlay. All three servers are read with the
// same plain WebSocket client, so that only the servers differ.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { compare, percentile, usageOf } from './measuring.ts';
import { startProcess } from './product.ts';

const SERVERS = ['hub', 'ws', 'socket.io'];
const GAMES = 10;
/** Far more than the system's buffers hold for one reader. */
const FLOOD = { rounds: 400, games: 1000 };
const ROUNDS = { 10: 2000, 1000: 150, 5000: 50 };

async function open(name: string, overlays: number, stalled: boolean) {
  const server = startProcess([
    fileURLToPath(new URL('peers/broadcaster.js', import.meta.url)),
    name,
  ]);
  const [, port] = await server.shows(/port (\d+)/);
  const sockets: WebSocket[] = [];
  let arrive: (delay: number) => void;

  while (sockets.length < overlays + Number(stalled)) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/socket.io/?EIO=4&transport=websocket`, {
      skipUTF8Validation: true,
    });
    sockets.push(socket);
    // Socket.IO's handshake: it opens, the client joins, it confirms.
    await once(socket, name === 'socket.io' ? 'message' : 'open');
    if (name === 'socket.io') await Promise.all([once(socket, 'message'), socket.send('40')]);
    socket.on('message', (data: Buffer) => {
      const now = performance.timeOrigin + performance.now();
      if (data.length === 1) socket.send('3');
      else arrive(now - Number(/"sentAt":([\d.]+)/.exec(data.toString('latin1', 0, 100))[1]));
    });
  }
  if (stalled) sockets[0].pause();

  return {
    megabytes: () => usageOf(server.child.pid).megabytes,
    /** Resolves with each reader's delay. */
    round: (games: number) =>
      new Promise<number[]>((resolve) => {
        const delays: number[] = [];
        arrive = (delay) => delays.push(delay) === overlays && resolve(delays);
        server.child.stdin.write(`${games}\n`);
      }),
    async close() {
      for (const socket of sockets) socket.terminate();
      await server.stop();
    },
  };
}

for (const [overlays, stalled] of [
  [10, false],
  [1000, false],
  [5000, false],
  [1000, true],
] as const) {
  const servers = [];
  for (const name of SERVERS) {
    servers.push({ ...(await open(name, overlays, stalled)), delays: [] });
  }
  // In turns, so that whatever else the machine does meets all three alike.
  for (let round = -10; round < ROUNDS[overlays]; round++) {
    for (const server of servers) {
      const delays = await server.round(GAMES);
      if (round >= 0) server.delays.push(delays);
    }
  }
  const [hub, ws, socketIo] = servers.map(({ delays }) => percentile(delays.flat(), 0.99));
  const work = `Broadcast to ${overlays}${stalled ? ' and a stalled reader' : ''}, p99`;
  compare(work, 'ms', hub, 'Socket.IO', socketIo, 1);
  compare(work, 'ms', hub, 'a bare ws loop', ws, 1.25);
  for (const server of servers) await server.close();
}

for (const name of SERVERS) {
  const server = await open(name, 1, true);
  const before = server.megabytes();
  for (let round = 0; round < FLOOD.rounds; round++) await server.round(FLOOD.games);
  await setTimeout(100);
  console.log(
    `Memory of ${name} after 180 MB that one reader never reads: ${(server.megabytes() - before).toFixed(0)} MB more`,
  );
  await server.close();
}
