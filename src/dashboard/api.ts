import type { FastifyInstance } from 'fastify';

import type { Collector } from '../core/collector/collector.ts';
import { opportunityView, rankingView } from '../core/views.ts';
import { refusalFor } from './access.ts';

export interface ApiParts {
  collector: Pick<Collector, 'advice' | 'scan'>;
  adminToken: () => string | undefined;
  status: () => Promise<object>;
  /** Resolves with the new URLs. */
  rotateOverlay: () => Promise<object>;
}

/** Register it as a plugin, so that the access rule guards these routes and no others. */
export function apiRoutes(api: FastifyInstance, parts: ApiParts): void {
  const { collector } = parts;

  api.addHook('onRequest', async ({ socket, headers }, reply) => {
    reply.header('cache-control', 'no-store');
    const refusal = refusalFor({ address: socket.remoteAddress, headers }, parts.adminToken());
    return refusal ? reply.code(refusal.status).send({ message: refusal.message }) : undefined;
  });

  api.get('/api/status', () => parts.status());
  api.get('/api/ranking', () => rankingView(collector.advice.get()));
  api.get('/api/opportunities', () => collector.advice.get().opportunities.map(opportunityView));
  api.post('/api/overlay/rotate', () => parts.rotateOverlay());
  api.post('/api/history/collect', (_, reply) => {
    void collector.scan();
    return reply.code(202).send({ message: 'The scan is under way.' });
  });
}
