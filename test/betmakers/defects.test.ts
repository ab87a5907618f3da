import { expect, test, vi } from 'vitest';
import { defects } from '../../src/wallet/defects/index.js';
import { playSuite, rulesBroken } from '../support/play-suite.js';

// The slow wallet's queued calls outlive it, and would be logged as failures.
vi.spyOn(console, 'error').mockReturnValue();

/** By defect: the scenario that exposes it, and the rule that is meant for it. */
const catches = {
  'replay-applied': ['duplicate-settlement', 'settlement-idempotent'],
  'refund-replay-applied': ['duplicate-calls', 'repeat-moves-nothing'],
  'replay-race': ['racing-copies', 'settlement-idempotent'],
  'wrong-replay-answer': ['duplicate-settlement', 'settlement-idempotent'],
  'guard-before-replay': ['repeat-on-empty-balance', 'repeat-acknowledged'],
  'key-collision': ['equal-credits', 'distinct-calls-applied'],
  'id-shared-across-calls': ['shared-transaction-id', 'shared-id-accepted'],
  'conflicting-replay': ['reused-id', 'reused-id-moves-nothing'],
  'final-state-reopened': ['late-repeats', 'repeat-moves-nothing'],
  'split-commit': ['won-and-lost', 'resend-applied'],
  'lost-update': ['parallel-bets', 'parallel-calls-add-up'],
  'overdraft-race': ['overdraft-race', 'parallel-bets-covered'],
  'missed-deadline': ['parallel-bets', 'reply-in-time'],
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
  'unsigned-accepted': ['wrong-credentials', 'credentials-verified'],
  'verifier-crash': ['malformed-credentials', 'forgery-handled'],
  'client-secret-unchecked': ['client-credentials', 'credentials-verified'],
  'player-token-unchecked': ['player-token', 'player-token-verified'],
  'brittle-parsing': ['unknown-fields', 'unknown-fields-accepted'],
  'rare-type-refused': ['resettlement', 'valid-call-accepted'],
  'success-flag-missing': ['won-and-lost', 'reply-valid'],
  'refusal-shapeless': ['insufficient-funds', 'reply-valid'],
  'refusal-as-http-200': ['insufficient-funds', 'refusal-status-matches'],
};

async function rulesFor(defect, scenario, setup = {}) {
  // That one is held to the contract's own ten seconds.
  const betmakers = defect === 'missed-deadline' ? { deadlineMs: undefined } : {};
  const usual = { providers: ['betmakers'], defect, config: { betmakers } };
  return rulesBroken(await playSuite({ ...usual, ...setup }, [`betmakers/${scenario}`]));
}

test('every defect of the dialect is in the table, or is one that needs a casino', () => {
  const own = defects.filter(({ providers }) => providers.includes('betmakers'));
  expect(own.map(({ name }) => name).sort()).toEqual(
    [...Object.keys(catches), 'hold-spendable'].sort(),
  );
});

test.each(Object.entries(catches))('%s is caught by %j', async (defect, [scenario, rule]) => {
  const broken = await rulesFor(defect, scenario);
  expect(broken).toContain(`betmakers/${rule}`);
  expect(broken).not.toContain('general/expectation-met');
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
  const [scenario, rule] = catches[defect];
  expect(await rulesFor(defect, scenario, { hooks: false })).toContain(`betmakers/${rule}`);
});

test('a wallet that cannot take shared ids fails once the config says that they are shared', async () => {
  const config = { betmakers: { sharedTransactionId: true } };
  const broken = await rulesFor('id-shared-across-calls', 'rejected-bet', { config });
  expect(broken).toEqual(['betmakers/stake-refunded']);
});
