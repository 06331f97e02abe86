import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    unstubEnvs: true,
    // Most tests wait on sockets and other processes rather than compute.
    maxWorkers: 3,
    // Generous, so that a busy machine fails nothing. No test measures time.
    testTimeout: 240_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
  },
});
