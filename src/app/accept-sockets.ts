import websocket from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import type { Log } from '../core/base/log.ts';
import { Refusal } from '../dashboard/errors.ts';
import { MOST_BYTES } from '../overlay/client-messages.ts';

const GOING_AWAY = 1001;

/** A proxy that is not set up for WebSockets drops the upgrade, and passes the other headers on. */
function noticeDroppedUpgrades(app: FastifyInstance, log: Log): void {
  let hasWarned = false;
  app.addHook('preHandler', ({ ws, headers }, _, done) => {
    if (ws || headers['sec-websocket-key'] === undefined) return done();
    const refusal = new Refusal(
      426,
      'A proxy before bestgame does not pass WebSockets, so overlays, dashboards and relays cannot connect.',
      'Have it use HTTP/1.1 and pass the headers Upgrade and Connection.',
    );
    if (!hasWarned) log.warn(refusal.message);
    hasWarned = true;
    done(refusal);
  });
}

export async function acceptSockets(app: FastifyInstance, log: Log): Promise<void> {
  await app.register(websocket, {
    options: { maxPayload: MOST_BYTES },
    // ws has already closed the socket with the fitting code; the default would cut that short.
    errorHandler: () => undefined,
    preClose() {
      for (const socket of app.websocketServer.clients) {
        socket.close(GOING_AWAY);
        socket.terminate();
      }
    },
  });
  noticeDroppedUpgrades(app, log);
}
