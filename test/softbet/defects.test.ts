import { expect, test } from 'vitest';
import { defects } from '../../src/wallet/defects/index.js';
import { playSuite, rulesBroken } from '../support/play-suite.js';

const providers = ['softbet'];

const meantRules = {
  'replay-applied': 'bet-idempotent',
  'refund-replay-applied': 'refund-idempotent',
  'replay-race': 'bet-idempotent',
  'replay-new-id': 'repeat-keeps-wallet-id',
  'wrong-replay-answer': 'repeat-acknowledged',
  'guard-before-replay': 'repeat-acknowledged',
  'key-collision': 'distinct-calls-applied',
  'refund-keyed-on-parent': 'partial-refunds-applied',
  'id-case-folded': 'distinct-calls-applied',
  'conflicting-replay': 'reused-id-moves-nothing',
  'split-commit': 'resend-applied',
  'lost-update': 'parallel-calls-add-up',
  'overdraft-race': 'parallel-bets-covered',
  'missed-deadline': 'reply-in-time',
  'phantom-refund': 'unknown-reversal-moves-nothing',
  'forgotten-reversal': 'late-call-cancelled',
  'double-reversal': 'single-reversal',
  'wrong-reversal': 'reversal-applied',
  'clawback-lost': 'clawback-booked',
  'final-state-reopened': 'bet-idempotent',
  'foreign-bet-refunded': 'unknown-reversal-moves-nothing',
  'settlement-blocked': 'settlement-accepted',
  'stake-not-blocked': 'locked-player-refused',
  'overdraft-allowed': 'overdraft-refused',
  'rigid-round': 'round-shapes-accepted',
  'win-needs-bet': 'win-without-bet-accepted',
  'wrong-owner': 'currency-matched',
  'unknown-player-accepted': 'unknown-player-refused',
  'zero-refused': 'zero-amount-accepted',
  'zero-win-refused': 'zero-amount-accepted',
  'bad-amount-accepted': 'bad-amount-refused',
  'float-error': 'bet-debited',
  'wrong-scale': 'bet-debited',
  overflow: 'win-credited',
  'wrong-reply': 'balance-reported',
  'fails-open': 'signature-verified',
  'unsigned-accepted': 'signature-verified',
  'no-freshness': 'stale-call-refused',
  'verifier-crash': 'forgery-handled',
  'canonical-mismatch': 'any-text-accepted',
  'verifies-altered-data': 'unknown-fields-accepted',
  'amount-reserialised': 'valid-call-accepted',
  'brittle-parsing': 'unknown-fields-accepted',
  'wallet-id-missing': 'reply-valid',
  'refusal-as-http-error': 'reply-valid',
  'number-notation': 'reply-valid',
  'thousands-separators': 'reply-valid',
  'balance-as-number': 'reply-valid',
  'unknown-status-code': 'reply-valid',
};

// Under these the whole suite is slow: it waits for the wallet, or resends every win 33 times.
const narrowed = {
  'missed-deadline': ['softbet/rounds-at-once'],
  'wallet-id-missing': ['softbet/bet-and-win'],
  'balance-as-number': ['softbet/bet-and-win'],
  'amount-reserialised': ['softbet/trailing-zeros'],
};

test('every defect of the SoftBet dialect has a rule meant for it', () => {
  const names = defects
    .filter((defect) => defect.providers.includes('softbet'))
    .map(({ name }) => name);
  expect(Object.keys(meantRules).sort()).toEqual(names.sort());
});

test.each(Object.entries(meantRules))('%s is caught by %s', async (defect, rule) => {
  const config = defect === 'missed-deadline' ? { softbet: { deadlineMs: 2000 } } : {};
  const report = await playSuite({ providers, defect, config }, narrowed[defect]);
  expect(rulesBroken(report)).toContain(`softbet/${rule}`);
});

test.each(['refund-replay-applied', 'lost-update', 'overdraft-race', 'phantom-refund', 'overflow'])(
  '%s is caught with no hooks too, and the balances are put back',
  async (defect) => {
    const report = await playSuite({ providers, defect, hooks: false });
    expect(rulesBroken(report)).toContain(`softbet/${meantRules[defect]}`);
    expect(report.notices).toEqual([]);
  },
);
