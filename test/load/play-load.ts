import { loadFaults } from '../../src/runner/load/load-options.js';
import { runLoad } from '../../src/runner/load/run-load.js';
import { withRig, type Setup } from '../support/play-suite.js';

/** A short load. It is a closed loop, so that a busy machine only makes it shorter. */
export function playLoad(setup: Setup, options = {}) {
  return withRig(setup, ({ sandbox }) =>
    runLoad(sandbox, [...sandbox.providers], {
      seed: 1,
      pace: { concurrency: 12 },
      durationMs: 1000,
      players: 5,
      faultPercent: 30,
      faults: loadFaults,
      thresholds: {},
      ...options,
    }),
  );
}

export const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
export const statusesOf = ({ audit }) => [...new Set(audit.map(({ status }) => status))];
