import { defineConfig, type Plugin } from 'vitest/config';

/** Tests that need the build, a browser, PostgreSQL or Redis. All others are quick. */
const SLOW = ['tests/{e2e,host,overlay-web,release}/**/*.test.ts', 'tests/**/*.slow.test.ts'];
const SLOW_SUPPORT = /\/tests\/support\/(browser|command|servers)\.ts$/;

const staysQuick: Plugin = {
  name: 'stays-quick',
  load(file) {
    if (!SLOW_SUPPORT.test(file)) return;
    throw new Error(`A quick test cannot use ${file}. End the test's name in .slow.test.ts.`);
  },
};

const everyTest = {
  setupFiles: ['tests/support/setup.ts'],
  // The product keeps no lasting state in its modules, so a worker loads them once for all its files.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
  // Generous, so that a busy machine fails nothing. No test measures time.
  testTimeout: 240_000,
  hookTimeout: 90_000,
  expect: { poll: { timeout: 90_000, interval: 20 } },
};

export default defineConfig({
  test: {
    // Most tests wait on sockets and other processes rather than compute.
    maxWorkers: 3,
    projects: [
      { test: { ...everyTest, name: 'slow', include: SLOW } },
      {
        test: { ...everyTest, name: 'quick', include: ['tests/**/*.test.ts'], exclude: SLOW },
        plugins: [staysQuick],
      },
    ],
  },
});
