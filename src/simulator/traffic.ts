import type { FastifyInstance } from 'fastify';
import { setTimeout } from 'node:timers/promises';
import { queryOf, Refusal } from './requests.ts';

export interface SeenRequest {
  method: string;
  path: string;
  query: URLSearchParams;
  /** Null until it is answered. */
  status: number | null;
}

/** A status to answer with, no answer at all, a cut connection, or a wait before the real answer. */
export type Fault =
  | number
  | { status: number; message?: string; headers?: Record<string, number> }
  | 'hang'
  | 'reset'
  | Promise<unknown>;

export interface Traffic {
  /** Every request so far, or those to a path. */
  requests(path?: string): SeenRequest[];
  forget(): void;
  /** Asked about each request. */
  fault: (request: SeenRequest, body: unknown) => Fault | undefined;
  /** Milliseconds added to each answer. */
  latency: number;
}

const REMEMBERED_REQUESTS = 100_000;

export function watchTraffic(app: FastifyInstance, now: () => number): Traffic {
  let seen: SeenRequest[] = [];
  const traffic: Traffic = {
    requests: (path) => seen.filter((request) => path === undefined || request.path === path),
    forget: () => void (seen = []),
    fault: () => undefined,
    latency: 0,
  };

  app.addHook('preHandler', async (request, reply) => {
    const path = request.url.replace(/\?.*/, '');
    const entry: SeenRequest = {
      method: request.method,
      path,
      query: queryOf(request),
      status: null,
    };
    if (seen.length < REMEMBERED_REQUESTS) seen.push(entry);
    reply.raw.on('finish', () => (entry.status = reply.statusCode));

    const fault = traffic.fault(entry, request.body);
    if (traffic.latency > 0) await setTimeout(traffic.latency);
    if (fault === 'reset') request.socket.destroy();
    if (fault === 'hang' || fault === 'reset') reply.hijack();
    else if (typeof fault === 'number') throw new Refusal(fault, 'Simulated fault');
    else if (fault instanceof Promise) await fault;
    else if (fault) {
      reply.headers(fault.headers ?? {});
      throw new Refusal(fault.status, fault.message ?? 'Simulated fault');
    }
  });
  app.addHook(
    'onSend',
    async (_, reply) => void reply.header('date', new Date(now()).toUTCString()),
  );
  return traffic;
}
