import { expect, test } from 'vitest';
import { playSuite, rulesBroken } from '../support/play-suite.js';

test.each([
  ['refund-replay-applied', 'refund-idempotent'],
  ['lost-update', 'parallel-calls-add-up'],
  ['overdraft-race', 'parallel-bets-covered'],
  ['phantom-refund', 'unknown-reversal-moves-nothing'],
  ['overflow', 'win-credited'],
])('with no hooks, the whole suite catches %s and puts the balances back', async (defect, rule) => {
  const report = await playSuite({ providers: ['softbet'], defect, hooks: false });
  expect(rulesBroken(report)).toContain(`softbet/${rule}`);
  expect(report.notices).toEqual([]);
});
