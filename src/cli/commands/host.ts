import { Command } from 'commander';
import { once } from 'node:events';
import { SECOND, sleep } from '../../core/clock.ts';
import { messageOf } from '../../core/problem.ts';
import { interruption } from '../interruption.ts';
import { loadVariables, parseSettings } from '../settings/settings.ts';
import { systemClock as clock } from '../system-clock.ts';

const DRAIN_WITHIN = 9 * SECOND;

export const host = (): Command =>
  new Command('host')
    .description('serve many streamers, on PostgreSQL and Redis')
    .action(async () => {
      // Loaded here, so that a streamer's PC never has these adapters in memory.
      const [{ openBase }, { startHost }, { createLog }, { createMetrics }] = await Promise.all([
        import('../host/base.ts'),
        import('../host/host.ts'),
        import('../logger.ts'),
        import('../metrics.ts'),
      ]);
      const variables = await loadVariables();
      const settings = parseSettings(variables, { LOG_FORMAT: 'json' });
      const log = createLog({ get: () => settings });
      const metrics = createMetrics();
      const interrupted = once(interruption(), 'abort');
      process.on('unhandledRejection', (error) => log.error(messageOf(error)));

      const base = await openBase({ settings, clock, log, telemetry: metrics });
      const server = await startHost(base, variables, metrics);
      log.info(`Listening on port ${server.port} for ${base.hosting.publicUrl.origin}.`);

      await interrupted;
      log.info('Draining.');
      await Promise.race([server.drain().catch(base.onFailure), sleep(clock, DRAIN_WITHIN)]);
    });
