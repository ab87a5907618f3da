import { expect, test, vi } from 'vitest';
import { playSuite, rulesBroken } from '../support/play-suite.js';
import { testDefects, type Catches } from '../support/test-defects.js';

// The slow wallet's queued calls outlive it, and would be logged as failures.
vi.spyOn(console, 'error').mockReturnValue();

const catches: Catches = {
  'replay-applied': ['duplicate-settlement', 'settlement-idempotent'],
  'refund-replay-applied': ['duplicate-calls', 'repeat-moves-nothing'],
  'replay-race': ['racing-copies', 'settlement-idempotent'],
  'wrong-replay-answer': ['duplicate-settlement', 'repeat-acknowledged'],
  'guard-before-replay': ['repeat-on-empty-balance', 'repeat-acknowledged'],
  'key-collision': ['equal-credits', 'distinct-calls-applied'],
  'id-shared-across-calls': ['shared-transaction-id', 'shared-id-accepted'],
  'conflicting-replay': ['reused-id', 'reused-id-moves-nothing'],
  'final-state-reopened': ['late-repeats', 'repeat-moves-nothing'],
  'split-commit': ['won-and-lost', 'resend-applied'],
  'lost-update': ['parallel-bets', 'parallel-calls-add-up'],
  'overdraft-race': ['overdraft-race', 'parallel-bets-covered'],
  // It is held to the contract's own ten seconds.
  'missed-deadline': ['parallel-bets', 'reply-in-time', { deadlineMs: undefined }],
  'forgotten-reversal': ['failed-confirm', 'late-call-cancelled'],
  'double-reversal': ['second-refund', 'single-reversal'],
  'wrong-reversal': ['resettlement', 'debit-taken'],
  'clawback-lost': ['spent-winnings-reversed', 'clawback-booked'],
  'settlement-blocked': ['locked-player', 'settlement-accepted'],
  'stake-not-blocked': ['locked-player', 'locked-player-refused'],
  'overdraft-allowed': ['insufficient-funds', 'overdraft-refused'],
  'rigid-round': ['open-bets', 'valid-call-accepted'],
  'unknown-player-accepted': ['unknown-player', 'unknown-player-refused'],
  overflow: ['large-payout', 'winnings-paid'],
  'hold-accounting': ['partial-acceptance', 'stake-charged-once'],
  'hold-charged-twice': ['won-and-lost', 'stake-charged-once'],
  'hold-leaked': ['rejected-bet', 'stake-refunded'],
  resettlement: ['resettlement', 'resettlement-applied'],
  'cash-bonus-mixed': ['bonus-bet-refunded', 'bonus-flag-followed'],
  'winnings-to-bonus': ['bonus-bet', 'bonus-flag-followed'],
  'zero-refused': ['won-and-lost', 'zero-amount-accepted'],
  'zero-win-refused': ['won-and-lost', 'zero-amount-accepted'],
  'bad-amount-accepted': ['bad-amounts', 'bad-amount-refused'],
  'negative-settlement-applied': ['negative-amounts', 'negative-amount-refused'],
  'negative-credit-applied': ['negative-amounts', 'negative-amount-refused'],
  'negative-debit-applied': ['negative-amounts', 'negative-amount-refused'],
  'wrong-owner': ['refund-of-foreign-bet', 'bet-owner-matched'],
  'token-owner-unchecked': ['foreign-token', 'player-token-verified'],
  'float-error': ['awkward-cents', 'stake-held'],
  'cents-as-major-units': ['credits', 'credit-paid'],
  'fails-open': ['wrong-credentials', 'credentials-verified'],
  'unsigned-accepted': ['missing-credentials', 'credentials-verified'],
  'verifier-crash': ['malformed-credentials', 'forgery-handled'],
  'client-secret-unchecked': ['client-credentials', 'credentials-verified'],
  'player-token-unchecked': ['player-token', 'player-token-verified'],
  'brittle-parsing': ['unknown-fields', 'unknown-fields-accepted'],
  'rare-type-refused': ['resettlement', 'valid-call-accepted'],
  'success-flag-missing': ['won-and-lost', 'reply-valid'],
  'refusal-shapeless': ['insufficient-funds', 'reply-valid'],
  'success-as-text': ['won-and-lost', 'reply-valid'],
  'token-under-other-key': ['client-credentials', 'token-issued'],
  'client-id-unchecked': ['wrong-client', 'credentials-verified'],
  'expired-token-accepted': ['expired-token', 'credentials-verified'],
  'token-signature-unchecked': ['malformed-credentials', 'credentials-verified'],
  'token-prefix-accepted': ['malformed-credentials', 'credentials-verified'],
  'debit-unguarded': ['wrong-credentials', 'credentials-verified'],
  'forgery-remembered': ['wrong-credentials', 'refusal-forgotten'],
  'player-token-optional': ['spoilt-player-tokens', 'player-token-verified'],
  'bonus-replay-applied': ['bonus-repeats/in-turn', 'repeat-moves-nothing'],
  'cash-out-replay-applied': ['duplicate-calls', 'repeat-moves-nothing'],
  'bonus-stake-not-blocked': ['bonus-locked-player', 'locked-player-refused'],
  'settlement-owner-unchecked': ['foreign-bets/settlement', 'bet-owner-matched'],
  'credit-owner-unchecked': ['foreign-bets/credit', 'bet-owner-matched'],
  'reversal-uncapped': ['refunds-add-up/above-stake', 'single-reversal'],
  'partial-refund-forgotten': ['refunds-add-up/after-partial-refund', 'stake-refunded'],
  'adjustment-cuts-stake': ['adjusted-bet', 'stake-refunded'],
  'refund-fraction-dropped': ['stake-sizes/below-one', 'stake-refunded'],
  'small-credit-refused': ['payout-sizes/cent', 'valid-call-accepted'],
  'thousands-refused': ['stake-sizes/thousands', 'valid-call-accepted'],
  'large-credit-refused': ['payout-sizes/beyond-32-bits', 'valid-call-accepted'],
  'ids-as-numbers': ['similar-ids/same-start', 'distinct-calls-applied'],
  'legs-capped': ['long-multi', 'valid-call-accepted'],
  'partial-confirm-refused': ['partial-acceptance', 'valid-call-accepted'],
  'clawback-refused': ['spent-winnings-reversed', 'clawback-accepted'],
  'debit-flag-checked': ['bonus-bet', 'debit-flag-accepted'],
  'refusal-as-http-200': ['insufficient-funds', 'refusal-status-matches'],
};

// Those need a casino, so the tests across providers have them.
const expectCaught = testDefects('betmakers', catches, {
  elsewhere: ['hold-spendable', 'sportsbook-stale-balance'],
});

test.each([
  'replay-applied',
  'hold-accounting',
  'clawback-lost',
  'float-error',
  'overflow',
  'overdraft-allowed',
  'overdraft-race',
])('%s is caught with a probed balance too', async (defect) => {
  await expectCaught(defect, { hooks: false });
});

test('a wallet that cannot take shared ids fails once the config says that they are shared', async () => {
  const config = { betmakers: { sharedTransactionId: true } };
  const setup = { providers: ['betmakers'], defect: 'id-shared-across-calls', config };
  const report = await playSuite(setup, ['betmakers/rejected-bet']);
  expect(rulesBroken(report)).toEqual(['betmakers/stake-refunded']);
});
