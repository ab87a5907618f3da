import { expect, test } from 'vitest';
import { sharedCatches } from '../casino/shared-catches.js';
import { playSuite } from '../support/play-suite.js';
import { testDefects, type Catches } from '../support/test-defects.js';

const catches: Catches = {
  ...sharedCatches,
  'refund-replay-applied': ['duplicate-rollback', 'rollback-idempotent'],
  'replay-race': ['copies-at-once', 'win-idempotent'],
  'id-truncated': ['nearly-equal-ids', 'distinct-calls-applied'],
  'missed-deadline': ['rounds-at-once', 'reply-in-time', { deadlineMs: 3000 }],
  'double-reversal': ['rollback-under-new-id', 'single-reversal'],
  'reversal-uncapped': ['above-parent/refund-of-bet', 'reversals-within-parent'],
  'free-spins-refused': ['free-spins', 'free-spins-accepted'],
  'constant-wallet-id': ['bet-and-win', 'wallet-ids-distinct'],
  'second-refund-new-id': ['second-reversal', 'second-refund-keeps-wallet-id'],
  'roundless-refund-unchecked': [
    'checked-without-field/refund-without-round-id',
    'checks-on-every-path',
  ],
  'list-capped': ['rollback-of-long-round', 'whole-list-read'],
  'reply-as-text': ['bet-and-win', 'reply-is-json'],
  'unknown-refund-refused': ['refund-of-unknown-bet', 'idle-reversal-accepted'],
  'second-refund-refused': ['second-reversal', 'idle-reversal-accepted'],
  'unknown-rollback-refused': ['refund-of-unknown-bet', 'idle-reversal-accepted'],
  'refund-undoes-win': ['refund-names-win', 'refund-spares-wins'],
  'refund-tied-to-round': ['refund-in-other-round', 'refund-in-any-round'],
  'rollback-list-missing': ['rollback-list', 'rollback-list-echoed'],
  'rollback-first-only': ['rollback-list', 'reversal-applied'],
  'rollback-skips-refunds': ['rollback-of-refund', 'reversal-applied'],
  'rollback-whole-round': ['rollback-list', 'reversal-applied'],
  'last-cent-refused': ['insufficient-funds', 'valid-call-accepted'],
  'funds-code-wrong': ['insufficient-funds', 'fitting-code'],
  'round-tied-to-session': ['win-in-new-session', 'any-session-accepted'],
  'unknown-game-refused': ['unknown-game', 'unknown-game-accepted'],
  'extra-decimals-dropped': ['four-decimals', 'extra-decimals-booked'],
  'wide-timestamp-window': ['timestamp-window', 'stale-call-refused'],
  'tilde-unescaped': ['signed-tilde', 'any-text-accepted'],
  'list-sorted-flat': ['rollback-long-list', 'long-list-accepted'],
  'round-required': ['optional-fields', 'optional-fields-not-needed'],
  'balance-needs-session': ['optional-fields', 'optional-fields-not-needed'],
  'rare-type-refused': ['every-type', 'every-type-accepted'],
  'balance-as-string': ['bet-and-win', 'reply-valid'],
};

testDefects('slotegrator', catches, { elsewhere: ['stale-balance'] });

test('a wallet that needs session_id on balance calls is told of the setting, which clears it', async () => {
  const play = (balanceNeedsSession) =>
    playSuite(
      {
        providers: ['slotegrator'],
        defect: 'balance-needs-session',
        config: { slotegrator: { balanceNeedsSession } },
      },
      ['slotegrator/optional-fields'],
    );
  expect((await play(false)).scenarios[0]!.findings).toMatchObject([
    { advice: expect.stringContaining('balanceNeedsSession') },
  ]);
  expect((await play(true)).scenarios[0]).toMatchObject({ status: 'passed', findings: [] });
});
