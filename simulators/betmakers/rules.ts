import { defineRules } from '../../src/core/index.js';
import { INFERRED, MONEY_SAFETY, must, should } from '../common/rule-parts.js';

const guide = (section: string) => `BetMakers Wallet, ${section}`;
const TRANSACTIONS = guide('Wallet Transactions');
const RESERVE = guide('Reserve Transaction');
const money = (loss: string) => `${MONEY_SAFETY}: ${loss}`;
const EXACTLY = 'Amounts are whole cents: keep them in wide integers, never in a float.';

export const rules = defineRules('betmakers', {
  replyValid: must(
    TRANSACTIONS,
    'A call gets 2xx and {"success": true}, or a refusal with message, code and statusCode.',
    'Give every refusal and error that shape, those of your framework too.',
  ),
  replyInTime: must(
    TRANSACTIONS,
    'Every reply comes within the deadline.',
    'Lock one player at a time, briefly, and do slow work after the reply.',
  ),
  refusalStatusMatches: should(
    INFERRED,
    "A refusal's HTTP status is its statusCode, and is 400 or above.",
    'BetMakers may take HTTP 200 for a success. Send the status that the body names.',
  ),
  validCallAccepted: must(
    TRANSACTIONS,
    'A valid call is accepted.',
    "Look at the refusal's cause. If it is a limit of yours, state it as maxStake or maxWin in the config.",
  ),
  zeroAmountAccepted: must(
    guide('Settle Transactions'),
    'A settlement of zero is accepted.',
    'That is how a lost bet is closed. Do not take 0 for a missing amount.',
  ),
  unknownFieldsAccepted: must(
    TRANSACTIONS,
    'A call with fields that the contract does not list is accepted.',
    'The listed fields are a minimum. Ignore the others.',
  ),
  settlementAccepted: should(
    INFERRED,
    "A bet's later calls are accepted, whatever has become of the player's standing.",
    'Check locks, tokens and sessions on the reserve only.',
  ),
  sharedIdAccepted: should(
    INFERRED,
    "A confirm or refund that carries its reserve's transactionId is applied.",
    'BetMakers does not say whether they share one. Key calls on the route and the id together.',
  ),

  stakeHeld: must(
    RESERVE,
    'An accepted reserve lowers the spendable balance by exactly its amount.',
    `Take the stake out of what can be spent at the reserve, not at the confirm. ${EXACTLY}`,
  ),
  stakeChargedOnce: must(
    guide('Confirm Transaction'),
    'After a confirm the player has paid the accepted amount once, and has the rest of the hold back.',
    "Turn the hold into the charge, and release what was held beyond the confirm's amount.",
  ),
  stakeRefunded: must(
    guide('RefundBet Transactions'),
    'A refund returns the stake, whether it is only held or already confirmed.',
    `Find the bet by betId, and undo whichever of the two it has reached. ${EXACTLY}`,
  ),
  winningsPaid: must(
    guide('Settle Transactions'),
    'An accepted settlement pays exactly its amount.',
    `The amount includes the stake. ${EXACTLY}`,
  ),
  debitTaken: must(
    guide('Debit Transaction'),
    'An accepted debit takes exactly its amount.',
    EXACTLY,
  ),
  creditPaid: must(
    guide('Credit Transactions'),
    'An accepted credit pays exactly its amount.',
    EXACTLY,
  ),
  bonusFlagFollowed: must(
    TRANSACTIONS,
    'A call moves the balance that its bonusFlag names, except that winnings always go to cash.',
    'Use bonusFlag on reserve, confirm, refundBet, debit and credit. Ignore it on settleBet.',
  ),
  clawbackBooked: must(
    money('a debit that is acknowledged and not taken is lost'),
    'A debit beyond the balance is booked in full, or refused.',
    'Let the balance go negative, or refuse. Never acknowledge money that you did not take.',
  ),
  clawbackAccepted: should(
    INFERRED,
    'A debit of winnings that have been spent is booked.',
    'BetMakers never retries a debit, so a refused one is lost to you. Let the balance go negative.',
  ),
  debitFlagAccepted: should(
    INFERRED,
    "The debit that takes back a bonus bet's winnings is accepted, whatever its bonusFlag.",
    "BetMakers does not say which flag it carries. Take winnings from cash under either or, if yours sends the bet's flag, set betmakers.debitKeepsBonusFlag.",
  ),
  resettlementApplied: must(
    money('the player is not paid for the corrected result'),
    'A bet whose winnings were taken back can be settled anew.',
    'Know a repeated settlement by its transactionId, not by the bet being settled.',
  ),
  lossCorrected: should(
    INFERRED,
    'A bet that was settled as lost can be settled anew, with no debit between.',
    'Know a repeated settlement by its transactionId, not by the bet being settled.',
  ),
  refusalMovesNothing: must(
    money('BetMakers takes a refused call for one that was not made'),
    'A refused call moves no money.',
    'Decide and move the money in one database transaction, and roll it back on a refusal.',
  ),

  settlementIdempotent: must(
    guide('Settle Transactions'),
    'A repeated settlement moves no money, even when the copies arrive together.',
    'Record its transactionId in the transaction that pays, and answer a repeat with success.',
  ),
  repeatMovesNothing: must(
    money('one transaction is booked twice'),
    'A repeated reserve, confirm, refund, debit or credit moves no money.',
    'Record each call under its route and transactionId, in the transaction that moves the money.',
  ),
  repeatAcknowledged: should(
    INFERRED,
    'A repeated call is answered with success.',
    'Look for the repeat before checking funds or locks, and answer as you did the first time.',
  ),
  distinctCallsApplied: must(
    money('a transaction is acknowledged and not booked'),
    'Calls under their own ids are all applied, however alike they or their ids are.',
    'Key calls on transactionId, not on the bet, the type or the amount.',
  ),
  reusedIdMovesNothing: must(
    money('one transaction is booked twice'),
    'A transactionId that comes again with another amount moves no money.',
    'Make the route and the id unique together, whatever else the call holds.',
  ),
  resendApplied: must(
    money('a transaction is acknowledged and not booked'),
    'A call that failed and is then accepted has moved its money once.',
    'Write the record and the money in one database transaction.',
  ),
  singleReversal: should(
    MONEY_SAFETY,
    'No more of a stake comes back than the player has put in.',
    'Keep what is left of each stake by betId, and refund at most that.',
  ),
  lateCallCancelled: should(
    MONEY_SAFETY,
    'A confirm that arrives after its bet was refunded moves no money.',
    'Keep the state of each bet, and charge only one that is still held.',
  ),
  parallelCallsAddUp: must(
    money('a transaction is overwritten'),
    'Overlapping calls leave the balance that some order of them gives.',
    "Lock the player's row, or update the balance in one statement.",
  ),
  parallelBetsCovered: must(
    money('the player stakes money that is not there'),
    'Overlapping stakes are accepted only as far as the balance covers them.',
    'Check the funds under the same lock that takes them, and leave held money out.',
  ),

  overdraftRefused: must(
    money('the player stakes money that is not there'),
    'A reserve above the spendable balance is refused.',
    'Compare with the balance that bonusFlag names, less what other bets hold. Read it from the ledger, not from a copy.',
  ),
  balanceCurrent: must(
    money('the player stakes money that another product has spent'),
    'A reserve is decided on the balance as other products have left it.',
    "Keep no copy of the balance for a product or a session. Read the player's one balance on every call, in the transaction that changes it.",
  ),
  lockedPlayerRefused: must(
    'the lock: a locked player can stake',
    "A locked player's reserve is refused.",
    "Check the player's standing on every new reserve.",
  ),
  unknownPlayerRefused: must(
    money('a bet is placed that nobody pays for'),
    'A reserve for an unknown player is refused.',
    'Look the player up by userId, and create nobody.',
  ),
  badAmountRefused: must(
    money('a negative stake pays the player'),
    'A reserve whose amount is negative is refused.',
    'Accept only whole numbers from zero up.',
  ),
  negativeAmountRefused: should(
    INFERRED,
    'Any other call whose amount is negative, and a reserve whose amount is no number, is refused.',
    'The route gives the direction. Accept only whole numbers from zero up, on every route.',
  ),
  betOwnerMatched: should(
    INFERRED,
    "A call that names another player's bet moves no money of the player whom it names.",
    'Find the bet by userId and betId together, on every route.',
  ),

  credentialsVerified: must(
    guide('Implementing Auth'),
    'A call with wrong or missing credentials is refused, and moves no money.',
    'Require the key or the token on all six routes. Compare the whole of it, and verify the signature of a signed token.',
  ),
  refusalForgotten: must(
    money('whoever guesses an id can void the genuine call'),
    'A call that was refused for its credentials is applied when it comes with the right ones.',
    'Check the credentials before you look up or record a transactionId, and store nothing of a call that fails them.',
  ),
  forgeryHandled: should(
    INFERRED,
    'Malformed credentials cause no server error.',
    'Compare lengths before a constant-time comparison, and catch what a token parser throws.',
  ),
  tokenIssued: must(
    guide('Implementing Client Credentials Authentication'),
    'POST /auth/token answers the client credentials with access_token, expires_in and token_type.',
    'Take the request as JSON, and check that both sides have the same clientId and clientSecret.',
  ),
  playerTokenVerified: must(
    guide('Custom Authentication'),
    "A reserve with a custom token that is not the player's is refused.",
    "BetMakers does not check custom tokens. On every reserve, require one, verify it, and check that it is userId's own.",
  ),
  playerTokenValid: must(
    guide('JWT Specification'),
    "A player's JWT is signed with RS256 by a key in the JWKS, and has the four claims.",
    'Set client_id, token_use "access", and the player\'s id as aud and username. Publish a key before using it.',
  ),
  keySetPublished: must(
    guide('JWKS Specification'),
    'The JWKS is public, and lists keys.',
    'Serve {"keys": [...]} at jwksUrl, with no authentication and no redirect.',
  ),
  requestAuthorised: must(
    guide('On-Demand Services'),
    "The operator's calls to the back office carry its credentials.",
    'Get a token from /oauth2/token with the client in betmakers.backOffice. Send it in Authorization, with the client id in X-API-Key.',
  ),
});

export type Rules = typeof rules;
