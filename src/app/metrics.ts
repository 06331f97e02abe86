import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { SECOND } from '../core/base/clock.ts';
import type { Telemetry } from '../core/base/telemetry.ts';

export interface Metrics extends Telemetry {
  httpRequest: (method: string, route: string, status: number, duration: number) => void;
  /** Adds a figure that is looked up when the metrics are asked for. */
  watch(name: string, help: string, count: () => number): void;
  registry: Registry;
}

const REQUEST_SECONDS = [0.005, 0.025, 0.1, 0.5, 2.5, 10];
const SCAN_SECONDS = [1, 5, 15, 60, 300];

export function createMetrics(): Metrics {
  const registry = new Registry();
  const named = (name: string, help: string, ...labelNames: string[]) => ({
    name: `bestgame_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const http = new Histogram({
    ...named('http_request_seconds', 'Requests served', 'method', 'route', 'status'),
    buckets: REQUEST_SECONDS,
  });
  const helix = new Histogram({
    ...named('helix_request_seconds', 'Requests to Twitch', 'endpoint', 'status'),
    buckets: REQUEST_SECONDS,
  });
  const scans = new Histogram({
    ...named('scan_seconds', 'Scans', 'outcome'),
    buckets: SCAN_SECONDS,
  });
  const commands = new Counter(named('commands_total', 'Chat commands', 'command', 'outcome'));
  const caches = new Counter(named('cache_lookups_total', 'Cache look-ups', 'cache', 'result'));
  // The default of 10 ms would wake an idle PC a hundred times a second.
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: SECOND });

  return {
    registry,
    httpRequest: (method, route, status, duration) =>
      http.observe({ method, route, status }, duration / SECOND),
    helixRequest: (endpoint, status, duration) =>
      helix.observe({ endpoint, status }, duration / SECOND),
    scan: (outcome, duration) => scans.observe({ outcome }, duration / SECOND),
    command: (command, outcome) => commands.inc({ command, outcome }),
    cache(cache, hits, misses) {
      caches.inc({ cache, result: 'hit' }, hits);
      caches.inc({ cache, result: 'miss' }, misses);
    },
    watch(name, help, count) {
      new Gauge({
        ...named(name, help),
        collect() {
          this.set(count());
        },
      });
    },
  };
}
