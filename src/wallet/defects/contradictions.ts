/** No defect of the first list can be in one wallet with a defect of the second. */
type Contradiction = [these: string[], those: string[], reason: string];

const contradictions: Contradiction[] = [
  [
    ['replay-applied'],
    [
      'replay-new-id',
      'wrong-replay-answer',
      'split-commit',
      'key-collision',
      'refund-keyed-on-parent',
      'id-case-folded',
      'id-truncated',
      'id-shared-across-calls',
    ],
    'one recognises no repeat, and the other takes a call for a repeat',
  ],
  [
    ['refund-replay-applied'],
    ['refund-keyed-on-parent'],
    'one recognises no repeated refund, and the other takes a refund for a repeat',
  ],
  [['replay-new-id'], ['wrong-replay-answer'], 'each gives its own answer to a repeat'],
  [
    ['missed-deadline'],
    ['replay-race', 'lost-update', 'overdraft-race'],
    'one makes calls take turns, and the other needs them to overlap',
  ],
  [
    ['fails-open'],
    [
      'canonical-mismatch',
      'list-sorted-flat',
      'tilde-unescaped',
      'verifies-altered-data',
      'amount-reserialised',
      'adapter-signs-body-alone',
      'forgery-remembered',
      'forged-grant-remembered',
    ],
    'one accepts every signature, and the other refuses some',
  ],
  [
    ['overdraft-allowed'],
    ['funds-code-wrong', 'unknown-status-code'],
    'one accepts a bet above the balance, and the other refuses it',
  ],
  [['funds-code-wrong'], ['unknown-status-code'], 'each gives its own code for a lack of funds'],
  [['wrong-reversal'], ['clawback-lost'], 'one credits a reversed win, and the other debits it'],
  [
    ['double-reversal'],
    ['second-refund-refused'],
    'one pays a second refund, and the other refuses it',
  ],
  [['rollback-first-only'], ['rollback-whole-round'], 'each has a rollback undo something else'],
  [
    ['split-commit'],
    ['resettlement', 'winnings-to-bonus'],
    'one pays no sports winnings, and the other pays them wrongly',
  ],
  [['cancel-hits-oldest'], ['cancel-hits-newest'], 'each has a cancellation end another bonus'],
  [
    ['bonus-overwritten'],
    ['cancel-hits-oldest', 'cancel-hits-newest'],
    'one keeps a single bonus, and the other needs two',
  ],
  [
    ['outbound-events'],
    ['webhook-id-reused', 'webhook-not-retried', 'webhook-retry-stale'],
    'one gives each try of a webhook a new id, and the other never does',
  ],
  [['webhook-not-retried'], ['webhook-retry-stale'], 'one never tries again, and the other does'],
  [['event-batch-lost'], ['event-key-renewed'], 'one never tries again, and the other does'],
  [
    ['bonus-never-expires'],
    ['expired-bonus-spendable', 'expiry-in-local-time'],
    'one lets no bonus expire, and the other does',
  ],
  [
    ['reports-major-units'],
    ['reports-hundredfold', 'reports-two-decimals'],
    'each reports amounts in another unit',
  ],
  [
    ['webhook-without-data'],
    ['credit-misreported', 'webhook-fixed-currency', 'webhook-cumulative-progress'],
    'one leaves out the figure that the other gets wrong',
  ],
  [
    ['status-without-figures'],
    ['status-total-stuck'],
    'one leaves out the figure that the other gets wrong',
  ],
];

/** The defects that cannot be combined with this one, each with the reason. */
export function contradictionsOf(defect: string): Map<string, string> {
  return new Map(
    contradictions.flatMap(([these, those, reason]) =>
      [...(these.includes(defect) ? those : []), ...(those.includes(defect) ? these : [])].map(
        (other) => [other, reason] as const,
      ),
    ),
  );
}

export function refuseContradictions(defects: readonly string[]): void {
  for (const defect of defects) {
    for (const [other, reason] of contradictionsOf(defect)) {
      if (!defects.includes(other)) continue;
      throw new Error(
        `the defects ${defect} and ${other} contradict each other: ${reason}. Leave one out.`,
      );
    }
  }
}
