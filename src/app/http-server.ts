import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyRequest, FastifySchema } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { z } from 'zod';
import type { Link } from '../core/access/links.ts';
import { dashboardPolicy } from '../core/access/page-policy.ts';
import { codeOf, messageOf, Problem } from '../core/base/problem.ts';
import { textBody } from '../core/views/responses.ts';
import { sessionSchema, type SessionView } from '../core/views/session-view.ts';
import { apiRoutes, type ApiParts } from '../dashboard/api.ts';
import type { ChannelControls } from '../dashboard/controls.ts';
import type { Refusal } from '../dashboard/errors.ts';
import { hookRoutes } from '../dashboard/hooks.ts';
import { createServer, type ServerOptions } from '../dashboard/server.ts';
import type { Hub } from '../overlay/hub.ts';
import { overlayRoutes } from '../overlay/routes.ts';
import { acceptSockets } from './accept-sockets.ts';
import type { Metrics } from './metrics.ts';
import { readManifest } from './version.ts';

/** The built pages. `src/app` and `dist/app` are equally far from them. */
const WEB_ROOT = new URL('../../dist/web/', import.meta.url);

export interface ServerParts
  extends
    Omit<ApiParts, 'acceptSocket'>,
    Pick<ServerOptions, 'log' | 'fit' | 'secure' | 'proxies'> {
  hub: Hub;
  /** Registers what the routes will need. */
  prepare?: (app: FastifyInstance) => Promise<void>;
  metrics: Metrics;
  /** The channel whose link has this token, if any. */
  channelFor: (link: Link, token: string) => Promise<ChannelControls | null>;
  sessionOf: (request: FastifyRequest) => Promise<SessionView>;
  refuseMetrics: (request: FastifyRequest) => Refusal | null;
  refusePage: (request: FastifyRequest) => Refusal | null;
}

const readPage = (name: string): Promise<string> => readFile(new URL(name, WEB_ROOT), 'utf8');

async function serveAssets(scope: FastifyInstance): Promise<void> {
  // The plugin takes no schema for the route that it adds.
  scope.addHook('onRoute', (route) => {
    route.schema = {
      summary: "The pages' scripts, styles and pictures",
      response: { 200: textBody('*/*', 'A file that never changes.') },
    };
  });
  await scope.register(fastifyStatic, {
    root: new URL('assets/', WEB_ROOT),
    prefix: '/assets/',
    immutable: true,
    maxAge: '1y',
  });
}

export async function buildServer(parts: ServerParts): Promise<FastifyInstance> {
  const { hub, metrics, channelFor } = parts;
  const app = await createServer({
    ...parts,
    version: readManifest().version,
    onResponse: metrics.httpRequest,
  });
  await parts.prepare?.(app);
  await acceptSockets(app, parts.log);
  await app.register(serveAssets);
  metrics.watch('sockets', 'Open overlay and dashboard sockets', () => hub.size());

  const api = app.withTypeProvider<ZodTypeProvider>();
  api.get(
    '/healthz',
    { schema: { summary: 'Liveness', response: { 200: z.object({ status: z.string() }) } } },
    () => ({ status: 'ok' }),
  );
  api.get(
    '/metrics',
    {
      schema: {
        summary: 'Prometheus text',
        response: { 200: textBody('text/plain', 'Every metric.') },
      },
    },
    async (request, reply) => {
      const refusal = parts.refuseMetrics(request);
      if (refusal) throw refusal;
      return reply.type(metrics.registry.contentType).send(await metrics.registry.metrics());
    },
  );

  api.get(
    '/api/session',
    {
      schema: {
        summary: 'Whether this is a server, and the caller is signed in to it',
        response: { 200: sessionSchema },
      },
    },
    async (request, reply) =>
      reply.header('cache-control', 'no-store').send(await parts.sessionOf(request)),
  );

  const page = textBody(
    'text/html',
    'The page holds no data. A refused browser gets it too, so that it can ask for the token.',
  );
  const schema: FastifySchema = {
    summary: 'The dashboard',
    response: { 200: page, 401: page, 403: page },
  };
  app.get('/', { schema }, async (request, reply) =>
    reply
      .code(parts.refusePage(request)?.status ?? 200)
      .type('text/html; charset=utf-8')
      .header('cache-control', 'no-store')
      .header('content-security-policy', dashboardPolicy(request.host))
      .send(await readPage('dashboard.html')),
  );

  overlayRoutes(app, {
    hub,
    page: await readPage('overlay.html'),
    channelFor: async (token) => (await channelFor('overlay', token))?.id ?? null,
  });
  hookRoutes(app, channelFor);
  await app.register((scope, _, done) => {
    apiRoutes(scope, {
      ...parts,
      acceptSocket: (id, line, topics) => hub.accept(id, line, 'dashboard', topics),
    });
    done();
  });
  return app;
}

/** Resolves with the port, which the system chooses when it is 0. */
export async function listen(app: FastifyInstance, host: string, port: number): Promise<number> {
  try {
    await app.listen({ host, port });
    return (app.server.address() as AddressInfo).port;
  } catch (error) {
    throw codeOf(error) === 'EADDRINUSE'
      ? new Problem(
          `Port ${port} is in use by another program.`,
          'Close that program, or set PORT to another number in the settings file.',
        )
      : new Problem(
          `bestgame cannot listen on ${host}, port ${port}: ${messageOf(error)}.`,
          'Check HOST and PORT in the settings file.',
        );
  }
}
