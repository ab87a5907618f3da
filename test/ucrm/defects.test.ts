import { testDefects, type Catches } from '../support/test-defects.js';

/** For the defects that show as something that never comes. */
const impatient = { webhookWaitMs: 1000, retriesWithinMs: 300 };

const catches: Catches = {
  'replay-applied': ['repeated-grant', 'grant-idempotent'],
  'replay-race': ['grant-race', 'grant-idempotent'],
  'wrong-replay-answer': ['repeated-grant', 'duplicate-grant-refused'],
  'guard-before-replay': ['repeat-after-block', 'repeat-before-guard'],
  'key-collision': ['equal-grants', 'distinct-grants-applied'],
  'conflicting-replay': ['reused-grant-id', 'reused-id-moves-nothing'],
  'split-commit': ['large-grant', 'resend-applied'],
  // Of calls that overlap, the last one's provider lends its name to the rule.
  'lost-update': ['grant-during-play', /^(ucrm|softbet)\/parallel-calls-add-up$/],
  'missed-deadline': ['grant-race', 'reply-in-time', { deadlineMs: 500 }],
  'double-reversal': ['cancel', 'late-cancel-harmless'],
  'final-state-reopened': ['wagering', 'status-moves-forward'],
  'stake-not-blocked': ['blocked-player', 'blocked-player-refused'],
  'wrong-owner': ['wrong-owner', 'currency-matched'],
  'unknown-player-accepted': ['wrong-owner', 'unknown-player-refused'],
  'bad-amount-accepted': ['bad-amounts', 'bad-amount-refused'],
  'float-error': ['awkward-amounts', 'grant-credited'],
  'wrong-scale': ['grant-in-jpy', 'grant-credited'],
  overflow: ['large-grant', 'grant-credited'],
  'fails-open': ['forged-calls', 'signature-verified'],
  'no-freshness': ['stale-calls', 'stale-call-refused'],
  'verifier-crash': ['forged-calls', 'forgery-handled'],
  'canonical-mismatch': ['any-text', 'any-text-accepted'],
  'verifies-altered-data': ['odd-json', 'raw-body-verified'],
  'brittle-parsing': ['unknown-fields', 'unknown-fields-accepted'],
  'wrong-reply': ['grant', 'reply-valid'],
  'bonus-state': ['wagering', 'wagering-counted-once'],
  'bonus-status-stale': ['cancel', 'status-agrees'],
  'bonus-made-up': ['unknown-bonus', 'unknown-bonus-not-found'],
  'bonus-completed-early': ['wagering-basis', 'wagering-required'],
  'bonus-never-expires': ['expiry', 'bonus-follows-through', impatient],
  'cancel-hits-oldest': ['two-bonuses-cancel-second', 'bonus-follows-through', impatient],
  'cancel-hits-newest': ['two-bonuses-cancel-first', 'bonus-follows-through', impatient],
  'bonus-overwritten': ['two-bonuses-cancel-second', 'status-answered'],
  'max-bet-ignored': ['max-bet', 'max-bet-enforced', impatient],
  'outbound-events': ['duplicated-cancelled', 'webhook-id-stable'],
  'webhook-id-reused': ['cancel', 'webhook-id-unique', impatient],
  'wagered-id-reused': ['wagering', 'webhook-id-unique'],
  'credit-misreported': ['cancel', 'credit-reported'],
  'cancel-takes-cash': ['cancel', 'own-cash-kept'],
  'webhook-without-grant': ['cancel', 'webhook-valid', impatient],
  'webhook-badly-signed': ['cancel', 'webhook-signed', impatient],
  'webhook-not-retried': ['webhook-refused', 'webhook-retried', impatient],
  'webhook-not-sent': ['dropped-webhook', 'webhook-sent', impatient],
  'event-invalid': ['bet-events', 'event-valid', impatient],
};

testDefects('ucrm', catches, { providers: ['softbet', 'ucrm'] });
