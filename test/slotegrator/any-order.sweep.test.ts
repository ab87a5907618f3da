import { expect, test } from 'vitest';
import { withRig } from '../support/play-suite.js';
import { findingsIn, randomScenarios } from './random-play.js';

const providers = ['slotegrator'];

test.for([undefined, 'first-balance', 'cautious', 'stake-limit-as-funds'])(
  'no order of calls and faults blames the variation %s',
  async (variation) => {
    const scenarios = randomScenarios();
    const found = await withRig({ providers, variation }, (rig) => findingsIn(scenarios, rig));
    expect(found).toEqual([]);
  },
);

test.for([
  ['phantom-refund', 'unknown-reversal-moves-nothing'],
  ['rollback-first-only', 'reversal-applied'],
  ['double-reversal', 'single-reversal'],
])('%s is caught without hooks, and by calls in a random order', async ([defect, rule]) => {
  const found = await withRig({ providers, defect, hooks: false }, (rig) =>
    findingsIn(randomScenarios(), rig),
  );
  expect(found.join('\n')).toContain(`slotegrator/${rule}`);
});

test('a wallet that only forgets reversals is blamed for that, and not for what follows', async () => {
  const found = await withRig({ providers, defect: 'forgotten-reversal' }, (rig) =>
    findingsIn(randomScenarios(), rig),
  );
  expect(found).not.toEqual([]);
  expect(
    found.filter((finding) => !/^slotegrator\/late-(call|refund)-cancelled/.test(finding)),
  ).toEqual([]);
});
