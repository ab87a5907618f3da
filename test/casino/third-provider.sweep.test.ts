import { expect, test } from 'vitest';
import { exploreWallet } from '../../src/runner/explore/explore-wallet.js';
import { findingsFolder } from '../../src/runner/explore/findings-folder.js';
import { loadFaults } from '../../src/runner/load/load-options.js';
import { runLoad } from '../../src/runner/load/run-load.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { selectScenarios } from '../../src/runner/select-scenarios.js';
import { scratchFolder } from '../support/cli.js';
import { findingsOf, rulesBroken, skippedIn } from '../support/play-suite.js';
import { toy } from './toy/dialect.js';
import { startToy } from './toy/start-toy.js';

const play = (sandbox, selection) =>
  runSuite(sandbox, selectScenarios(sandbox, selection), { seed: 1 });

const explore = (sandbox, runs) =>
  exploreWallet(sandbox, [toy], { seed: 1, runs, save: findingsFolder(scratchFolder()) });

const load = (sandbox) =>
  runLoad(sandbox, [toy], {
    seed: 1,
    pace: { concurrency: 8 },
    durationMs: 2000,
    players: 3,
    faultPercent: 50,
    faults: loadFaults,
    thresholds: {},
  });

test('a third slots provider gets the shared scenarios, which pass on a correct wallet', async () => {
  const report = await play(await startToy(), { exclude: ['restart'] });
  expect(findingsOf(report)).toEqual([]);
  expect(skippedIn(report)).toEqual([]);
  expect(report.summary.passed).toBeGreaterThan(90);
});

test('explore and load play it, and do not blame a correct wallet', async () => {
  const sandbox = await startToy();
  expect((await explore(sandbox, 12)).summary).toMatchObject({ passed: 12, failed: 0 });
  const { findings, audit } = await load(sandbox);
  expect(findings).toEqual([]);
  expect(audit.map(({ status }) => status)).toEqual(['exact', 'exact', 'exact']);
});

test('all three find a defect, and name it by the rules of that provider', async () => {
  const sandbox = await startToy('replay-applied');
  const played = await play(sandbox, { selectors: ['toy/duplicate-bet'] });
  expect(rulesBroken(played)).toEqual(['toy/bet-idempotent']);
  expect(rulesBroken(await explore(sandbox, 6))).toContainEqual(
    expect.stringMatching(/^toy\/\w+-idempotent$/),
  );
  expect((await load(sandbox)).findings.map(({ rule }) => rule)).toContain(
    'toy/parallel-calls-add-up',
  );
});
