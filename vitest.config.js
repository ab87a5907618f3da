import { defineConfig } from 'vitest/config';

const SWEEPS = 'test/**/*.sweep.test.ts';

const shared = {
  // Most tests start real servers, and some play a whole suite.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    reporters: ['default', './test/support/left-out-reporter.ts'],
    globalSetup: 'test/support/build-package.ts',
    // Much of a test's time goes in waiting for another process.
    maxWorkers: '100%',
    projects: [
      { test: { ...shared, name: 'quick', include: ['test/**/*.test.ts'], exclude: [SWEEPS] } },
      { test: { ...shared, name: 'sweeps', include: [SWEEPS] } },
    ],
  },
});
