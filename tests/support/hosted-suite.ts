import { afterAll, test } from 'vitest';
import { hasServers, startServers } from './servers.ts';

/** A test that needs PostgreSQL and Redis. Without them it is skipped, except in CI, where it fails. */
export const hostedTest = test.skipIf(!hasServers && !process.env.CI);

/** One pair of servers for the file, started when the first test asks. */
export function serversOfThisFile() {
  let starting: ReturnType<typeof startServers> | undefined;
  afterAll(async () => (await starting)?.stop());
  return () => (starting ??= startServers());
}
