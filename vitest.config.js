import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    reporters: ['default', './test/support/left-out-reporter.ts'],
    globalSetup: 'test/support/build-package.ts',
    // Much of a test's time goes in waiting for another process.
    maxWorkers: '100%',
    // Most tests start real servers, and some play a whole suite.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
