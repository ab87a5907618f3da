import { expect, test } from 'vitest';
import { defects } from '../../src/wallet/defects/index.js';
import { playSuite, rulesBroken, withRig } from '../support/play-suite.js';
import { findingsIn, randomScenarios } from './random-play.js';

const providers = ['slotegrator'];

/** By defect: the rule meant for it, and a shipped scenario that shows it. */
const meant = {
  'replay-applied': ['bet-idempotent', 'duplicate-bet'],
  'refund-replay-applied': ['rollback-idempotent', 'duplicate-rollback'],
  'replay-race': ['win-idempotent', 'copies-at-once'],
  'replay-new-id': ['repeat-keeps-wallet-id', 'duplicate-win'],
  'wrong-replay-answer': ['repeat-acknowledged', 'duplicate-refund'],
  'guard-before-replay': ['repeat-acknowledged', 'repeat-on-empty-balance'],
  'key-collision': ['distinct-calls-applied', 'equal-calls'],
  'id-truncated': ['distinct-calls-applied', 'nearly-equal-ids'],
  'conflicting-replay': ['reused-id-moves-nothing', 'reused-id'],
  'split-commit': ['resend-applied', 'bet-and-win'],
  'lost-update': ['parallel-calls-add-up', 'parallel-bets'],
  'overdraft-race': ['parallel-bets-covered', 'overdraft-race'],
  'missed-deadline': ['reply-in-time', 'rounds-at-once'],
  'phantom-refund': ['unknown-reversal-moves-nothing', 'refund-of-refused-bet'],
  'foreign-bet-refunded': ['unknown-reversal-moves-nothing', 'refund-of-foreign-bet'],
  'forgotten-reversal': ['late-call-cancelled', 'bet-after-refund'],
  'double-reversal': ['single-reversal', 'rollback-under-new-id'],
  'wrong-reversal': ['reversal-applied', 'rollback'],
  'clawback-lost': ['clawback-booked', 'spent-win-reversed'],
  'final-state-reopened': ['bet-idempotent', 'repeat-after-reversal'],
  'unknown-refund-refused': ['idle-reversal-accepted', 'refund-of-unknown-bet'],
  'second-refund-refused': ['idle-reversal-accepted', 'second-reversal'],
  'unknown-rollback-refused': ['idle-reversal-accepted', 'refund-of-unknown-bet'],
  'refund-undoes-win': ['refund-spares-wins', 'refund-names-win'],
  'refund-tied-to-round': ['refund-in-any-round', 'refund-in-other-round'],
  'rollback-list-missing': ['rollback-list-echoed', 'rollback-list'],
  'rollback-first-only': ['reversal-applied', 'rollback-list'],
  'rollback-skips-refunds': ['reversal-applied', 'rollback-of-refund'],
  'rollback-whole-round': ['reversal-applied', 'rollback-list'],
  'settlement-blocked': ['settlement-accepted', 'locked-player'],
  'stake-not-blocked': ['locked-player-refused', 'locked-player'],
  'overdraft-allowed': ['overdraft-refused', 'insufficient-funds'],
  'last-cent-refused': ['valid-call-accepted', 'insufficient-funds'],
  'funds-code-wrong': ['fitting-code', 'insufficient-funds'],
  'rigid-round': ['round-shapes-accepted', 'round-shapes'],
  'win-needs-bet': ['win-without-bet-accepted', 'win-without-bet'],
  'round-tied-to-session': ['any-session-accepted', 'win-in-new-session'],
  'unknown-game-refused': ['unknown-game-accepted', 'unknown-game'],
  'wrong-owner': ['currency-matched', 'wrong-currency'],
  'unknown-player-accepted': ['unknown-player-refused', 'unknown-player'],
  'zero-refused': ['zero-amount-accepted', 'zero-amounts'],
  'zero-win-refused': ['zero-amount-accepted', 'zero-on-empty-balance'],
  'bad-amount-accepted': ['bad-amount-refused', 'bad-amounts'],
  'float-error': ['bet-debited', 'awkward-cents'],
  'wrong-scale': ['bet-debited', 'currency-kwd'],
  'extra-decimals-dropped': ['extra-decimals-booked', 'four-decimals'],
  overflow: ['win-credited', 'huge-win'],
  'thousands-separators': ['reply-valid', 'large-balance'],
  'fails-open': ['signature-verified', 'forged-calls'],
  'unsigned-accepted': ['signature-verified', 'forged-calls'],
  'no-freshness': ['stale-call-refused', 'stale-calls'],
  'wide-timestamp-window': ['stale-call-refused', 'timestamp-window'],
  'verifier-crash': ['forgery-handled', 'malformed-signatures'],
  'canonical-mismatch': ['any-text-accepted', 'signed-text'],
  'tilde-unescaped': ['any-text-accepted', 'signed-tilde'],
  'list-sorted-flat': ['long-list-accepted', 'rollback-long-list'],
  'verifies-altered-data': ['unknown-fields-accepted', 'unknown-fields'],
  'amount-reserialised': ['valid-call-accepted', 'trailing-zeros'],
  'brittle-parsing': ['unknown-fields-accepted', 'unknown-fields'],
  'round-required': ['optional-fields-not-needed', 'optional-fields'],
  'balance-needs-session': ['optional-fields-not-needed', 'optional-fields'],
  'rare-type-refused': ['every-type-accepted', 'every-type'],
  'wrong-reply': ['balance-reported', 'bet-and-win'],
  'balance-as-string': ['reply-valid', 'bet-and-win'],
  'wallet-id-missing': ['reply-valid', 'bet-and-win'],
  'refusal-as-http-error': ['reply-valid', 'insufficient-funds'],
  'unknown-status-code': ['reply-valid', 'insufficient-funds'],
};

const names = defects
  .filter((defect) => defect.providers.includes('slotegrator'))
  .map(({ name }) => name);

test.for(names)('%s is caught by the rule meant for it', async (defect) => {
  const [rule, scenario] = meant[defect];
  const config = defect === 'missed-deadline' ? { slotegrator: { deadlineMs: 3000 } } : {};
  const report = await playSuite({ providers, defect, config }, [`slotegrator/${scenario}`]);
  expect(rulesBroken(report)).toContain(`slotegrator/${rule}`);
});

test.for(['phantom-refund', 'rollback-first-only', 'double-reversal'])(
  '%s is caught without hooks, and by calls in a random order',
  async (defect) => {
    const found = await withRig({ providers, defect, hooks: false }, (rig) =>
      findingsIn(randomScenarios(), rig),
    );
    expect(found.join('\n')).toContain(`slotegrator/${meant[defect][0]}`);
  },
);

test('a wallet that only forgets reversals is warned, and never failed for what follows', async () => {
  const found = await withRig({ providers, defect: 'forgotten-reversal' }, (rig) =>
    findingsIn(randomScenarios(), rig),
  );
  expect(found).not.toEqual([]);
  expect(found.filter((finding) => !finding.startsWith('slotegrator/late-call-cancelled'))).toEqual(
    [],
  );
});
