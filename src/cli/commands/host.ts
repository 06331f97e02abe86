import { Command } from 'commander';
import { once } from 'node:events';
import { systemClock as clock } from '../../app/system-clock.ts';
import { SECOND, sleep } from '../../core/base/clock.ts';
import { messageOf } from '../../core/base/problem.ts';
import { parseSettings } from '../../settings/definitions.ts';
import { interruption } from '../interruption.ts';
import { loadVariables } from '../load-variables.ts';
import { keepGarbageSmall } from '../small-footprint.ts';

const DRAIN_WITHIN = 9 * SECOND;

export const host = (): Command =>
  new Command('host')
    .description('serve many streamers, on PostgreSQL and Redis')
    .action(async () => {
      keepGarbageSmall();
      // Loaded here, so that a streamer's PC never has these adapters in memory.
      const [{ openInstance }, { startHost }, { createLog }, { createMetrics }] = await Promise.all(
        [
          import('../../host/instance.ts'),
          import('../../host/server.ts'),
          import('../logger.ts'),
          import('../../app/metrics.ts'),
        ],
      );
      const variables = await loadVariables();
      const settings = parseSettings(variables, { LOG_FORMAT: 'json' });
      const log = createLog({ get: () => settings });
      const metrics = createMetrics();
      const interrupted = once(interruption(), 'abort');
      process.on('unhandledRejection', (error) => log.error(messageOf(error)));

      const instance = await openInstance({ settings, clock, log, telemetry: metrics });
      const server = await startHost(instance, variables, metrics);
      log.info(`Listening on port ${server.port} for ${instance.hosting.publicUrl.origin}.`);

      await interrupted;
      log.info('Draining.');
      await Promise.race([server.drain().catch(instance.onFailure), sleep(clock, DRAIN_WITHIN)]);
    });
