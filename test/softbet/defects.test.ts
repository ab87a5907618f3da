import { expect, test } from 'vitest';
import { playSuite, rulesBroken } from '../support/play-suite.js';
import { testDefects, type Catches } from '../support/test-defects.js';

const catches: Catches = {
  'bad-amount-breaks-account': ['bad-amounts', 'balance-answered'],
  'bets-refused': ['bet-and-win', 'valid-call-accepted'],
  'refusal-in-own-shape': ['insufficient-funds', 'reply-valid'],
  'sorted-by-locale': ['bet-and-win', 'balance-answered'],
  'values-trimmed': ['signed-text', 'any-text-accepted'],
  'rollback-moves-nothing': ['rollback', 'reversal-applied'],
  'fails-from-thousand': ['large-balance', 'valid-call-accepted'],
  'remainder-carried-over': ['awkward-cents', 'win-credited'],
  'replay-applied': ['duplicate-bet', 'bet-idempotent'],
  'refund-replay-applied': ['duplicate-refund', 'refund-idempotent'],
  'replay-race': ['copies-at-once', 'bet-idempotent'],
  'replay-new-id': ['duplicate-win', 'repeat-keeps-wallet-id'],
  'wrong-replay-answer': ['duplicate-refund', 'repeat-acknowledged'],
  'guard-before-replay': ['repeat-on-empty-balance', 'repeat-acknowledged'],
  'key-collision': ['equal-calls', 'distinct-calls-applied'],
  'refund-keyed-on-parent': ['partial-refunds', 'partial-refunds-applied'],
  'id-case-folded': ['nearly-equal-ids', 'distinct-calls-applied'],
  'conflicting-replay': ['reused-id', 'reused-id-moves-nothing'],
  'split-commit': ['bet-and-win', 'resend-applied'],
  'lost-update': ['parallel-bets', 'parallel-calls-add-up'],
  'overdraft-race': ['overdraft-race', 'parallel-bets-covered'],
  'missed-deadline': ['rounds-at-once', 'reply-in-time', { deadlineMs: 2000 }],
  'phantom-refund': ['refund-of-refused-bet', 'unknown-reversal-moves-nothing'],
  'forgotten-reversal': ['bet-after-refund', 'late-call-cancelled'],
  'double-reversal': ['second-reversal', 'single-reversal'],
  'reversal-currency-unchecked': ['reversal-in-other-currency/refund-of-bet', 'currency-matched'],
  'idle-refund-undone': ['rollback-of-idle-refund', 'unknown-reversal-moves-nothing'],
  'refund-fraction-dropped': ['reversed-amounts/half', 'reversal-applied'],
  'non-number-as-zero': ['bad-amounts', 'non-number-refused'],
  'reversal-uncapped': ['above-parent/refund-of-bet', 'single-reversal'],
  'refund-capped-at-stake': ['rest-of-stake/refund', 'single-reversal'],
  'forgery-remembered': ['forged-first/win', 'forged-id-forgotten'],
  'repeat-unverified': ['forged-repeats', 'signature-verified'],
  'open-win-replayed': ['checked-with-any-flag/open-win', 'checks-on-every-path'],
  'ids-as-numbers': ['numeric-ids/digits', 'ids-kept-as-text'],
  'wrong-reversal': ['rollback', 'reversal-applied'],
  'clawback-lost': ['spent-win-reversed', 'clawback-booked'],
  'final-state-reopened': ['repeat-after-reversal', 'bet-idempotent'],
  'foreign-bet-refunded': ['refund-of-foreign-bet', 'unknown-reversal-moves-nothing'],
  'settlement-blocked': ['locked-player', 'settlement-accepted'],
  'stake-not-blocked': ['locked-player', 'locked-player-refused'],
  'overdraft-allowed': ['insufficient-funds', 'overdraft-refused'],
  'rigid-round': ['round-shapes', 'round-shapes-accepted'],
  'win-needs-bet': ['win-without-bet', 'win-without-bet-accepted'],
  'wrong-owner': ['wrong-currency', 'currency-matched'],
  'unknown-player-accepted': ['unknown-player', 'unknown-player-refused'],
  'zero-refused': ['zero-amounts', 'zero-amount-accepted'],
  'zero-win-refused': ['zero-on-empty-balance', 'zero-amount-accepted'],
  'bad-amount-accepted': ['bad-amounts', 'bad-amount-refused'],
  'float-error': ['awkward-cents', 'bet-debited'],
  'wrong-scale': ['currency-kwd', 'bet-debited'],
  overflow: ['huge-win', 'win-credited'],
  'wrong-reply': ['bet-and-win', 'balance-reported'],
  'fails-open': ['forged-calls', 'signature-verified'],
  'unsigned-accepted': ['forged-calls', 'signature-verified'],
  'no-freshness': ['stale-calls', 'stale-call-refused'],
  'verifier-crash': ['malformed-signatures', 'forgery-handled'],
  'canonical-mismatch': ['signed-text', 'any-text-accepted'],
  'verifies-altered-data': ['unknown-fields', 'unknown-fields-accepted'],
  'amount-reserialised': ['trailing-zeros', 'valid-call-accepted'],
  'brittle-parsing': ['unknown-fields', 'unknown-fields-accepted'],
  'wallet-id-missing': ['bet-and-win', 'reply-valid'],
  'refusal-as-http-error': ['insufficient-funds', 'reply-valid'],
  'number-notation': ['tiny-balance', 'reply-valid'],
  'thousands-separators': ['large-balance', 'reply-valid'],
  'balance-as-number': ['bet-and-win', 'reply-valid'],
  'unknown-status-code': ['insufficient-funds', 'reply-valid'],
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
