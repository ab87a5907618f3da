import { defineRules, type Rule } from '../../src/core/index.js';
import { INFERRED, MONEY_SAFETY, must, should } from '../common/rule-parts.js';

// Each provider puts the section of its own document in its place.
const CONTRACT = 'the contract';

const idempotent = (action: string) =>
  must(
    MONEY_SAFETY,
    `A repeated ${action} moves no money, even when the copies arrive together.`,
    `Record each ${action} under its own transaction_id, in the transaction that moves the money.`,
  );

const table = {
  replyValid: must(
    CONTRACT,
    "Every genuine call gets HTTP 200 and JSON of the contract's shape.",
    'Answer refusals and errors too with HTTP 200 and a listed code. Write amounts as plain decimals.',
  ),
  replyInTime: must(
    CONTRACT,
    'Every reply comes within the deadline.',
    'Lock one player at a time, briefly, and do slow work after the reply.',
  ),
  balanceAnswered: must(
    CONTRACT,
    "A known player's balance is given, and stays as it is.",
    'Check that both sides have the same secret, and that the wallet knows this player and session.',
  ),
  balanceReported: must(
    MONEY_SAFETY,
    'The balance in a reply is the one after the call.',
    'Read the balance in the transaction that changes it, and format it without a float.',
  ),
  balanceCurrent: must(
    MONEY_SAFETY,
    'Replies and decisions take in what other products have done to the balance.',
    "Keep no copy of the balance for a product or a session. Read the player's one balance on every call, in the transaction that changes it.",
  ),
  validCallAccepted: must(
    CONTRACT,
    'A valid bet, win or reversal is accepted.',
    "Look at the refusal's cause. If it is a limit of yours, state it as maxStake or maxWin in the config.",
  ),
  betDebited: must(
    MONEY_SAFETY,
    'An accepted bet takes exactly its amount.',
    "Keep money in wide integers or decimals at the currency's scale, and key calls on transaction_id alone.",
  ),
  winCredited: must(
    MONEY_SAFETY,
    'An accepted win pays exactly its amount.',
    "Keep money in wide integers or decimals at the currency's scale, and key calls on transaction_id alone.",
  ),
  reversalApplied: must(
    MONEY_SAFETY,
    'Reversing a bet gives its stake back; reversing a win takes the win back.',
    'Find the named transaction by its id, and undo that one only, with the sign that its kind calls for.',
  ),
  clawbackBooked: must(
    MONEY_SAFETY,
    'The reversal of a win already spent is booked in full, or refused.',
    'Let the balance go negative, or refuse. Never acknowledge money that you did not take.',
  ),
  refusalMovesNothing: must(
    MONEY_SAFETY,
    'A refused call moves no money.',
    'Decide and move the money in one database transaction, and roll it back on a refusal.',
  ),

  zeroAmountAccepted: must(
    CONTRACT,
    'A call for an amount of zero is accepted, even on an empty balance.',
    'Refuse negative amounts only. Bonus buys and free spins arrive as bets and wins of zero.',
  ),
  roundShapesAccepted: must(
    CONTRACT,
    'A round may have several bets and several wins.',
    'Treat each call as a transaction of its own. A round only groups them.',
  ),
  unknownFieldsAccepted: must(
    CONTRACT,
    'Fields that the contract does not list are tolerated.',
    'Verify the signature over every field that was sent, then ignore those that you do not know.',
  ),
  anyTextAccepted: must(
    CONTRACT,
    'Rightly signed values with spaces, punctuation or Unicode are accepted.',
    "Build the signed string as the provider does: keys in byte order, UTF-8, + for a space, and ! * ' ( ) escaped.",
  ),

  betIdempotent: idempotent('bet'),
  winIdempotent: idempotent('win'),
  refundIdempotent: idempotent('refund'),
  rollbackIdempotent: idempotent('rollback'),
  repeatAcknowledged: must(
    CONTRACT,
    'A repeat is answered as a success or as a duplicate.',
    'Look for the transaction_id before checking funds, locks or sessions. Any other error is resent.',
  ),
  repeatKeepsWalletId: must(
    CONTRACT,
    "A repeat is answered with the wallet's first id for the call.",
    'Store your own id with the transaction, and answer repeats from that record.',
  ),
  distinctCallsApplied: must(
    MONEY_SAFETY,
    'Calls with different ids are never taken for repeats.',
    'Key on the whole transaction_id, compared byte for byte: not on the round, the parent or the amount.',
  ),
  idsKeptAsText: must(
    MONEY_SAFETY,
    'An id that reads as a number is handled as any other.',
    "Store, compare and send back ids as text. A number loses the digits beyond 2^53, and PHP's == takes 0e1 for 0e2.",
  ),
  checksOnEveryPath: must(
    MONEY_SAFETY,
    'A call is checked alike, whichever optional fields, type and flags it has.',
    'Find the branch that such a call takes, and give it the checks of the usual one: signature, currency, repeat, parent and funds. Keep optional fields out of unique keys, where NULL never matches.',
  ),
  reusedIdMovesNothing: must(
    MONEY_SAFETY,
    'An id that comes again with another amount moves no money.',
    'Make transaction_id unique in the database, by itself.',
  ),
  resendApplied: must(
    MONEY_SAFETY,
    'A call that failed and is resent brings its money with its success, once.',
    'Write the record of a call and its money in one database transaction.',
  ),

  parallelCallsAddUp: must(
    MONEY_SAFETY,
    'Overlapping calls move the sum of their amounts.',
    "Lock the player's row, or change the balance in one UPDATE. Never read it, then write it back.",
  ),
  parallelBetsCovered: must(
    MONEY_SAFETY,
    'Overlapping bets are accepted only as far as the balance covers them.',
    'Check the funds and take them under one lock, or in one conditional UPDATE.',
  ),

  overdraftRefused: must(
    MONEY_SAFETY,
    'A bet above the balance is refused.',
    'Compare exact amounts, in the transaction that takes the stake.',
  ),
  lockedPlayerRefused: must(
    'the lock on a player',
    'A locked player cannot stake.',
    "Check the player's standing on every bet, not only at launch.",
  ),
  unknownPlayerRefused: must(
    MONEY_SAFETY,
    'A call for an unknown player is refused.',
    'Never create or guess a player in a callback.',
  ),
  currencyMatched: must(
    MONEY_SAFETY,
    'A call in another currency is not booked to this balance.',
    "Compare the call's currency with the account's on every action, refunds and rollbacks too.",
  ),
  badAmountRefused: must(
    MONEY_SAFETY,
    'A negative amount is refused, and one that is no number moves no money.',
    'Parse the amount of every action strictly, as digits with an optional fraction.',
  ),
  nonNumberRefused: should(
    INFERRED,
    'An amount that is no number is refused.',
    'Parse the amount strictly, as digits with an optional fraction. A cast reads other text as zero.',
  ),
  fittingCode: should(
    INFERRED,
    'A refusal carries the code that fits its cause.',
    'The provider shows the player a message, or resends, according to the code.',
  ),

  signatureVerified: must(
    MONEY_SAFETY,
    'A call with a wrong or missing signature is refused.',
    'Verify the signature of every action, over all its fields, before anything else.',
  ),
  forgedIdForgotten: must(
    MONEY_SAFETY,
    'A genuine call is applied, though a forged one has carried its id.',
    'Verify the signature before you look up, claim or store the transaction_id, and keep no answer to a call that fails it.',
  ),
  forgeryHandled: should(
    INFERRED,
    'A malformed signature is refused without a server error.',
    'Compare lengths before a constant-time comparison, which throws when they differ.',
  ),
  staleCallRefused: should(
    INFERRED,
    'A call whose timestamp is far off is refused.',
    'Refuse a timestamp that is not a number, or is minutes away from your clock, so that a captured call cannot be replayed.',
  ),

  unknownReversalMovesNothing: must(
    MONEY_SAFETY,
    'Reversing a transaction that is unknown, or that moved nothing, moves no money.',
    'Undo what your ledger shows for that id and this player, never the amount that the reversal states. A refused bet moved nothing, and nor did a refund that found no bet.',
  ),
  lateCallCancelled: should(
    INFERRED,
    'A bet or win that arrives after its reversal moves no money.',
    'Record the reversal of an unknown transaction, and look for it when the transaction arrives.',
  ),
  singleReversal: should(
    INFERRED,
    'The reversals of a transaction undo no more than it moved, whatever their ids and amounts.',
    'Cap each reversal at what is left of its parent after the earlier ones. Keying on the id of each reversal, which is all that the letter of the contract asks, pays this one.',
  ),
  partialRefundsApplied: should(
    INFERRED,
    'Partial refunds under their own ids are each applied, up to the stake.',
    "Key a refund on its own transaction_id, not on its parent's, and pay the amount that it names.",
  ),
  settlementAccepted: should(
    INFERRED,
    'A win or reversal is applied after the session expires or the player is locked.',
    'Let locks and expiry stop new stakes only. Money that is owed is still owed.',
  ),
  winWithoutBetAccepted: should(
    INFERRED,
    'A win with no bet in its round is applied.',
    'Promotions, tournaments and vouchers pay out with no stake.',
  ),
};

type Key = keyof typeof table;
export type CasinoRules = Record<Key, Rule> & {
  /** For a provider whose documents disagree on whether `~` is escaped. */
  tildeAccepted?: Rule;
  /** For a provider that tells transactions apart by the wallet's id. */
  walletIdsDistinct?: Rule;
  /** For a provider that names the type of a reply. */
  replyIsJson?: Rule;
};

/** The rules of a casino's money path, with the sources and levels that its own documents give. */
export function casinoRules(
  provider: string,
  own: Partial<Record<Key, Partial<Omit<Rule, 'id'>>>>,
): Record<Key, Rule> {
  const rules: Record<Key, Omit<Rule, 'id'>> = { ...table };
  for (const key of Object.keys(own) as Key[]) rules[key] = { ...table[key], ...own[key] };
  return defineRules(provider, rules);
}
