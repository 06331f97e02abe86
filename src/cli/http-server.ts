import fastifyStatic from '@fastify/static';
import websocket from '@fastify/websocket';
import Fastify, { type FastifyInstance } from 'fastify';
import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { codeOf, messageOf, Problem } from '../core/problem.ts';
import { apiRoutes, type ApiParts } from '../dashboard/api.ts';
import { MOST_BYTES } from '../overlay/client-messages.ts';
import { overlayRoutes, type OverlayRoutes } from '../overlay/routes.ts';

/** The built pages. `src/cli` and `dist/cli` are equally far from them. */
const WEB_ROOT = new URL('../../dist/web/', import.meta.url);
const GOING_AWAY = 1001;

export async function buildServer(
  api: ApiParts,
  overlay: Omit<OverlayRoutes, 'page'>,
): Promise<FastifyInstance> {
  const app = Fastify({ forceCloseConnections: true });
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
  await app.register(fastifyStatic, {
    root: new URL('assets/', WEB_ROOT),
    prefix: '/assets/',
    immutable: true,
    maxAge: '1y',
  });

  app.get('/healthz', () => ({ status: 'ok' }));
  overlayRoutes(app, {
    ...overlay,
    page: await readFile(new URL('overlay.html', WEB_ROOT), 'utf8'),
  });
  await app.register((scope, _, done) => {
    apiRoutes(scope, api);
    done();
  });
  return app;
}

/** Where a browser on this machine finds a server that listens on the host. */
export function originOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}

/** Resolves with the server's origin. */
export async function listen(app: FastifyInstance, host: string, port: number): Promise<string> {
  try {
    await app.listen({ host, port });
    return originOf(host, (app.server.address() as AddressInfo).port);
  } catch (error) {
    throw codeOf(error) === 'EADDRINUSE'
      ? new Problem(
          `Port ${port} is in use by another program.`,
          'Close that program, or set PORT to another number.',
        )
      : new Problem(
          `bestgame cannot listen on ${host}, port ${port}: ${messageOf(error)}.`,
          'Check HOST and PORT.',
        );
  }
}
