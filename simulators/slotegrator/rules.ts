import { defineRules } from '../../src/core/index.js';
import { casinoRules } from '../casino/rules.js';
import { INFERRED, must, should } from '../common/rule-parts.js';

const document = (part: string) => `GIS API 1.4.3, ${part}`;
const VALIDATOR = "Slotegrator's validator";

export const rules = {
  ...casinoRules('slotegrator', {
    replyValid: {
      source: document('callbacks'),
      advice:
        'Answer HTTP 200 with the balance as a JSON number and your own id as a string, or with error_code and error_description.',
    },
    replyInTime: { source: document('callbacks') },
    balanceAnswered: { source: document('balance') },
    balanceReported: { source: document('callbacks') },
    validCallAccepted: {
      source: document('callbacks'),
      advice:
        "Look at the refusal's cause. State a limit on wins as maxWin in the config. If the wallet knows only its own game sessions, give the player a `sessionId`.",
    },
    betDebited: { source: document('bet') },
    winCredited: { source: document('win') },
    reversalApplied: {
      source: document('refund and rollback'),
      summary: 'A refund gives the stake back. A rollback undoes all that it lists, and no more.',
      advice:
        'Find each named transaction by its id. Credit a bet; debit a win, and a refund that paid. Leave the rest of the round alone.',
    },
    zeroAmountAccepted: { source: VALIDATOR },
    roundShapesAccepted: { source: VALIDATOR },
    winWithoutBetAccepted: { source: VALIDATOR, level: 'must' },
    unknownFieldsAccepted: { source: INFERRED, level: 'should' },
    anyTextAccepted: {
      source: document('signing'),
      advice:
        "Build the signed string as PHP's http_build_query does: UTF-8, + for a space, and all punctuation but - _ . escaped, ~ too.",
    },
    betIdempotent: { source: document('bet') },
    winIdempotent: { source: document('win') },
    refundIdempotent: { source: document('refund') },
    rollbackIdempotent: { source: document('rollback') },
    repeatAcknowledged: {
      source: document('callbacks'),
      summary: 'A repeat is answered as a success.',
    },
    repeatKeepsWalletId: { source: document('callbacks'), level: 'should' },
    overdraftRefused: { source: VALIDATOR },
    unknownPlayerRefused: { source: VALIDATOR },
    fittingCode: {
      source: document('callbacks'),
      advice:
        'Answer INSUFFICIENT_FUNDS to a bet above the balance, and INTERNAL_ERROR to all else.',
    },
    signatureVerified: { source: document('signing') },
    staleCallRefused: {
      source: document('signing'),
      summary: 'A call whose timestamp is more than 30 s off is refused.',
      advice: 'Refuse a timestamp that is not a number, or is more than 30 s from your clock.',
    },
    unknownReversalMovesNothing: { source: document('refund and rollback') },
    lateCallCancelled: { source: document('refund and rollback'), level: 'must' },
    singleReversal: {
      source: VALIDATOR,
      level: 'must',
      summary: 'A second refund of a bet, or a second rollback of anything, moves no money.',
      advice:
        'Mark each transaction when it is undone. The id of the reversal may be new each time.',
    },
  }),
  ...defineRules('slotegrator', {
    idleReversalAccepted: must(
      document('refund and rollback'),
      'A reversal of something unknown, refused or already undone is answered as a success.',
      'Record it, move nothing, and give the balance. An error is resent, up to 33 tries.',
    ),
    replyIsJson: should(
      document('callbacks'),
      'A reply has the Content-Type application/json.',
      'Set that header on every reply, refusals too. PHP sends text/html unless it is told otherwise.',
    ),
    walletIdsDistinct: must(
      document('callbacks'),
      "The wallet's transaction_id differs from one transaction to the next.",
      'Answer with the id of the record that this call made, from one sequence for all actions.',
    ),
    secondRefundKeepsWalletId: should(
      document('refund'),
      "A second refund of a bet is answered with the wallet's id for the first.",
      'Look for an earlier refund with this bet_transaction_id, and answer from its record.',
    ),
    rollbackListEchoed: must(
      document('rollback'),
      'The reply to a rollback lists every id that the rollback listed.',
      'Copy the ids into rollback_transactions, also those that you have never seen.',
    ),
    longListAccepted: must(
      document('signing'),
      'A rollback of more than ten entries is accepted.',
      'Sort only the top-level names for signing. A flat sort puts entry 10 before entry 2.',
    ),
    wholeListRead: must(
      document('rollback'),
      'A rollback is undone and echoed in full, however long its list.',
      "Raise your form parser's limits on the length of a list and on the number of fields, such as arrayLimit and parameterLimit in qs. Beyond them it drops entries, or makes the list an object.",
    ),
    refundAndRollbackPayOnce: should(
      INFERRED,
      'A bet that is both refunded and rolled back gives its stake back once.',
      'Keep one mark on the bet, which both refunds and rollbacks look at.',
    ),
    reversalsWithinParent: should(
      INFERRED,
      'A reversal undoes no more than its parent moved, whatever amount it states.',
      'Take the amount from your record of the parent, or cap it there.',
    ),
    lateRefundCancelled: should(
      INFERRED,
      'A refund that arrives after its own rollback moves no money.',
      'Record each id that a rollback lists, also an unknown one, and look for it when a refund arrives.',
    ),
    refundSparesWins: should(
      VALIDATOR,
      'A refund that names a win moves no money.',
      'Look bet_transaction_id up among bets only.',
    ),
    refundInAnyRound: must(
      VALIDATOR,
      "A refund is accepted under another round_id than its bet's.",
      'Find the bet by bet_transaction_id alone.',
    ),
    anySessionAccepted: must(
      document('win'),
      'A round may go on under a later game session than it began in.',
      "Check that the session is this player's, not that it is the bet's.",
    ),
    unknownGameAccepted: must(
      VALIDATOR,
      'A call is accepted under a game_uuid that the operator does not know.',
      'Store game_uuid as it comes. Lobbies and new games bring ids that were never launched.',
    ),
    optionalFieldsNotNeeded: must(
      document('callbacks'),
      'A call is accepted without its optional fields.',
      'Do without round_id and finished, and without session_id on a balance call.',
    ),
    everyTypeAccepted: must(
      document('bet and win'),
      'Bets and wins of every documented type are accepted.',
      'Book by action. Keep type, such as tip or prize_drop, for your reports.',
    ),
    freeSpinsAccepted: must(
      document('bet and win'),
      'Bets and wins of type freespin are accepted.',
      'Book them as any others: the bet is for zero, and the win is owed. If you refuse only a freespin_id that you did not grant, turn this rule off.',
    ),
    extraDecimalsBooked: should(
      VALIDATOR,
      'An amount with more decimals than its currency has is booked exactly.',
      'Keep at least four decimals, whatever the currency.',
    ),
    requestSigned: must(
      document('signing'),
      "The operator's calls to Slotegrator are rightly signed.",
      "Merge the parameters with X-Merchant-Id, X-Nonce and X-Timestamp, sort the top-level names, and encode as PHP's http_build_query does.",
    ),
  }),
};
