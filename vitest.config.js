import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const SWEEPS = 'test/**/*.sweep.test.ts';

const shared = {
  // Most tests start real servers, and some play a whole suite.
  testTimeout: 300_000,
  hookTimeout: 120_000,
  // Loading and compiling the code anew for each file would cost more than most files' tests.
  isolate: false,
  unstubEnvs: true,
  // Node runs the built package as it is.
  server: { deps: { external: [/\/dist\/cli\.js/] } },
};

export default defineConfig({
  test: {
    reporters: ['default', './test/support/left-out-reporter.ts'],
    globalSetup: 'test/support/build-package.ts',
    // Much of a test's time goes in waiting, for a timer or for another process.
    maxWorkers: availableParallelism() + 1,
    projects: [
      { test: { ...shared, name: 'quick', include: ['test/**/*.test.ts'], exclude: [SWEEPS] } },
      { test: { ...shared, name: 'sweeps', testTimeout: 600_000, include: [SWEEPS] } },
    ],
  },
});
