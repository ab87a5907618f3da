import { expect, test } from 'vitest';
import { sharedCatches } from '../casino/shared-catches.js';
import { playSuite, rulesBroken } from '../support/play-suite.js';
import { testDefects, type Catches } from '../support/test-defects.js';

const catches: Catches = {
  ...sharedCatches,
  'refund-replay-applied': ['duplicate-refund', 'refund-idempotent'],
  'replay-race': ['copies-at-once', 'bet-idempotent'],
  'refund-keyed-on-parent': ['partial-refunds', 'partial-refunds-applied'],
  'id-case-folded': ['nearly-equal-ids', 'distinct-calls-applied'],
  'missed-deadline': ['rounds-at-once', 'reply-in-time', { deadlineMs: 2000 }],
  'double-reversal': ['second-reversal', 'single-reversal'],
  'reversal-uncapped': ['above-parent/refund-of-bet', 'single-reversal'],
  'refund-capped-at-stake': ['rest-of-stake/refund', 'single-reversal'],
  'number-notation': ['tiny-balance', 'reply-valid'],
  'balance-as-number': ['bet-and-win', 'reply-valid'],
};

testDefects('softbet', catches, { elsewhere: ['stale-balance'] });

test.each(['refund-replay-applied', 'lost-update', 'overdraft-race', 'phantom-refund', 'overflow'])(
  '%s is caught with no hooks too, and the balances are put back',
  async (defect) => {
    const [scenario, rule] = catches[defect]!;
    const report = await playSuite({ providers: ['softbet'], defect, hooks: false }, [
      `softbet/${scenario}`,
    ]);
    expect(rulesBroken(report)).toContain(`softbet/${rule}`);
    expect(report.notices).toEqual([]);
  },
);
