import { defineRules } from '../../src/core/rules/rule.js';
import { casinoRules } from '../casino/rules.js';

const document = (part: string) => ({ source: `GIS API 1.4.3, ${part}` });
const validator = { source: "Slotegrator's validator" };
const inferred = { source: 'inferred' };

export const rules = {
  ...casinoRules('slotegrator', {
    replyValid: {
      ...document('callbacks'),
      advice:
        'Answer HTTP 200 with the balance as a JSON number and your own id as a string, or with error_code and error_description.',
    },
    replyInTime: document('callbacks'),
    balanceAnswered: document('balance'),
    balanceReported: document('callbacks'),
    validCallAccepted: {
      ...document('callbacks'),
      advice:
        "Look at the refusal's cause. State a limit on wins as maxWin in the config. If the wallet knows only its own game sessions, give the player a `sessionId`.",
    },
    betDebited: document('bet'),
    winCredited: document('win'),
    reversalApplied: {
      ...document('refund and rollback'),
      summary: 'A refund gives the stake back. A rollback undoes all that it lists, and no more.',
      advice:
        'Find each named transaction by its id. Credit a bet; debit a win, and a refund that paid. Leave the rest of the round alone.',
    },
    zeroAmountAccepted: validator,
    roundShapesAccepted: validator,
    winWithoutBetAccepted: { ...validator, level: 'must' },
    anyTextAccepted: {
      ...document('signing'),
      advice:
        "Build the signed string as PHP's http_build_query does: UTF-8, + for a space, and all punctuation but - _ . escaped, ~ too.",
    },
    betIdempotent: document('bet'),
    winIdempotent: document('win'),
    refundIdempotent: document('refund'),
    rollbackIdempotent: document('rollback'),
    repeatAcknowledged: { ...document('callbacks'), summary: 'A repeat is answered as a success.' },
    repeatKeepsWalletId: { ...document('callbacks'), level: 'should' },
    overdraftRefused: validator,
    unknownPlayerRefused: validator,
    fittingCode: {
      ...document('callbacks'),
      advice:
        'Answer INSUFFICIENT_FUNDS to a bet above the balance, and INTERNAL_ERROR to all else.',
    },
    signatureVerified: document('signing'),
    staleCallRefused: {
      ...document('signing'),
      summary: 'A call whose timestamp is more than 30 s off is refused.',
      advice: 'Refuse a timestamp that is not a number, or is more than 30 s from your clock.',
    },
    unknownReversalMovesNothing: document('refund and rollback'),
    singleReversal: {
      ...validator,
      level: 'must',
      summary: 'A second refund of a bet, or a second rollback of anything, moves no money.',
      advice:
        'Mark each transaction when it is undone. The id of the reversal may be new each time.',
    },
  }),
  ...defineRules('slotegrator', {
    idleReversalAccepted: {
      level: 'must',
      ...document('refund and rollback'),
      summary:
        'A reversal of something unknown, refused or already undone is answered as a success.',
      advice: 'Record it, move nothing, and give the balance. An error is resent, up to 33 tries.',
    },
    rollbackListEchoed: {
      level: 'must',
      ...document('rollback'),
      summary: 'The reply to a rollback lists every id that the rollback listed.',
      advice: 'Copy the ids into rollback_transactions, also those that you have never seen.',
    },
    longListAccepted: {
      level: 'must',
      ...document('signing'),
      summary: 'A rollback of more than ten entries is accepted.',
      advice:
        'Sort only the top-level names for signing. A flat sort puts entry 10 before entry 2.',
    },
    refundAndRollbackPayOnce: {
      level: 'should',
      ...inferred,
      summary: 'A bet that is both refunded and rolled back gives its stake back once.',
      advice: 'Keep one mark on the bet, which both refunds and rollbacks look at.',
    },
    refundSparesWins: {
      level: 'should',
      ...validator,
      summary: 'A refund that names a win moves no money.',
      advice: 'Look bet_transaction_id up among bets only.',
    },
    refundInAnyRound: {
      level: 'must',
      ...validator,
      summary: "A refund is accepted under another round_id than its bet's.",
      advice: 'Find the bet by bet_transaction_id alone.',
    },
    anySessionAccepted: {
      level: 'must',
      ...document('win'),
      summary: 'A round may go on under a later game session than it began in.',
      advice: "Check that the session is this player's, not that it is the bet's.",
    },
    unknownGameAccepted: {
      level: 'must',
      ...validator,
      summary: 'A call is accepted under a game_uuid that the operator does not know.',
      advice:
        'Store game_uuid as it comes. Lobbies and new games bring ids that were never launched.',
    },
    optionalFieldsNotNeeded: {
      level: 'must',
      ...document('callbacks'),
      summary: 'A call is accepted without its optional fields.',
      advice: 'Do without round_id and finished, and without session_id on a balance call.',
    },
    everyTypeAccepted: {
      level: 'must',
      ...document('bet and win'),
      summary: 'Bets and wins of every documented type are accepted.',
      advice: 'Book by action. Keep type, such as tip or prize_drop, for your reports.',
    },
    freeSpinsAccepted: {
      level: 'should',
      ...document('free spins'),
      summary: 'The bets and wins of a free-spin campaign are accepted.',
      advice:
        'Book them as any others. If you refuse a freespin_id that you did not grant, turn this rule off.',
    },
    extraDecimalsBooked: {
      level: 'should',
      ...validator,
      summary: 'An amount with more decimals than its currency has is booked exactly.',
      advice: 'Keep at least four decimals, whatever the currency.',
    },
    requestSigned: {
      level: 'must',
      ...document('signing'),
      summary: "The operator's calls to Slotegrator are rightly signed.",
      advice:
        "Merge the parameters with X-Merchant-Id, X-Nonce and X-Timestamp, sort the top-level names, and encode as PHP's http_build_query does.",
    },
  }),
};
