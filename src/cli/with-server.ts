import { Problem } from '../core/base/problem.ts';
import type { Operator } from '../host/operator.ts';
import { parseSettings } from '../settings/definitions.ts';
import type { Variables } from '../settings/env-file.ts';
import { loadVariables } from './load-variables.ts';

/** For an operator's command that does one thing and ends. */
export async function withServer(
  work: (operator: Operator) => Promise<void> | void,
  variables?: Variables,
): Promise<void> {
  const settings = parseSettings(variables ?? (await loadVariables()));
  if (settings.DATABASE_URL === undefined) {
    throw new Problem(
      'This command is for a server that hosts many streamers, and DATABASE_URL is not set.',
      'Run it with the same settings as "bestgame host".',
    );
  }
  // Loaded here, so that a streamer's PC never has these adapters in memory.
  const [{ asOperator }, { createLog }] = await Promise.all([
    import('../host/operator.ts'),
    import('./logger.ts'),
  ]);
  await asOperator(settings, createLog({ get: () => settings }), work);
}
