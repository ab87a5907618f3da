import type { Cause } from '../src/core/index.js';

const IDEMPOTENT = [
  'bet-idempotent',
  'win-idempotent',
  'refund-idempotent',
  'rollback-idempotent',
  'settlement-idempotent',
  'repeat-moves-nothing',
  'grant-idempotent',
];

/** What each broken rule says about a wallet. Providers use one name for rules that mean the same. */
export const causes: Cause[] = [
  // Replies
  { title: 'A reply breaks the contract', rules: ['reply-valid'], nature: 'form' },
  { title: 'Replies come too late', rules: ['reply-in-time'] },
  { title: 'A valid call ends in a server error', rules: ['no-server-error'] },
  {
    title: 'The balance in a reply is not the one after the call',
    rules: ['balance-reported'],
    nature: 'wording',
  },
  {
    title: 'A refusal carries the wrong code',
    rules: ['fitting-code', 'blocked-player-named'],
    follows: ['unknown-player-refused'],
    nature: 'wording',
  },
  {
    title: "A refusal's HTTP status is not that of its body",
    rules: ['refusal-status-matches'],
    nature: 'form',
  },
  {
    title: "The wallet's transaction_id is a number, not a string",
    rules: ['wallet-id-is-text'],
    nature: 'form',
  },
  {
    title: 'The reply to a rollback does not list its transactions',
    rules: ['rollback-list-echoed'],
    nature: 'form',
  },
  {
    title: 'Replies do not have the Content-Type application/json',
    rules: ['reply-is-json'],
    nature: 'form',
  },
  {
    title: 'Different transactions are answered under one wallet id',
    rules: ['wallet-ids-distinct'],
    nature: 'form',
  },
  {
    title: 'A second refund of a bet is answered under a new wallet id',
    rules: ['second-refund-keeps-wallet-id'],
    nature: 'wording',
  },
  // Plain calls
  {
    title: "A known player's balance is not given",
    rules: ['balance-answered'],
    nature: 'aftermath',
  },
  {
    title: 'A valid {call} is refused',
    rules: ['valid-call-accepted', 'grant-accepted', 'cancel-accepted', 'status-answered'],
    broad: true,
  },
  {
    title: 'A {call} does not move exactly its amount',
    rules: [
      'bet-debited',
      'win-credited',
      'stake-held',
      'winnings-paid',
      'debit-taken',
      'credit-paid',
      'grant-credited',
    ],
    follows: ['distinct-calls-applied'],
    broad: true,
  },
  {
    title: 'A {call} does not undo exactly what it names',
    rules: ['reversal-applied', 'stake-refunded'],
    follows: ['unknown-reversal-moves-nothing', 'single-reversal'],
    broad: true,
  },
  { title: 'A confirmed stake is not charged exactly once', rules: ['stake-charged-once'] },
  { title: 'A refused {call} moves money', rules: ['refusal-moves-nothing'] },
  { title: 'Money moves in the wrong one of cash and bonus', rules: ['bonus-flag-followed'] },
  { title: 'One product works from a stale copy of the balance', rules: ['balance-current'] },
  {
    title: 'An id that reads as a number is not kept as text',
    rules: ['ids-kept-as-text'],
    spoilsReply: true,
  },
  {
    title: 'A check is skipped for some fields, types or flags of a call',
    rules: ['checks-on-every-path'],
  },
  // Repeats
  {
    title: 'A {call} that is delivered again moves its money again',
    rules: IDEMPOTENT,
  },
  {
    title: 'A repeated {call} is not answered as a repeat',
    rules: ['repeat-acknowledged', 'duplicate-grant-refused', 'repeat-before-guard'],
    follows: IDEMPOTENT,
    nature: 'wording',
  },
  {
    title: 'A repeat is answered under a new wallet id',
    rules: ['repeat-keeps-wallet-id'],
    follows: IDEMPOTENT,
    nature: 'wording',
  },
  {
    title: 'Different calls are taken for repeats of one another',
    rules: ['distinct-calls-applied', 'distinct-grants-applied'],
  },
  {
    title: 'An id that comes again with other content moves money',
    rules: ['reused-id-moves-nothing'],
    follows: IDEMPOTENT,
  },
  {
    title: 'A call that failed is acknowledged when it is resent, but its money is missing',
    rules: ['resend-applied'],
  },
  {
    title: "A call that shares its reserve's id is taken for a repeat",
    rules: ['shared-id-accepted'],
    follows: ['valid-call-accepted', 'stake-charged-once', 'stake-refunded', 'winnings-paid'],
  },
  {
    title: 'A genuine call is turned down because a forgery carried its id first',
    rules: ['forged-id-forgotten', 'forgery-forgotten', 'refusal-forgotten'],
    spoilsReply: true,
  },
  // Overlap
  {
    title: 'Calls that overlap overwrite one another',
    rules: ['parallel-calls-add-up'],
    race: true,
  },
  {
    title: 'Stakes that overlap are accepted beyond the balance',
    rules: ['parallel-bets-covered'],
    race: true,
  },
  // Reversals
  {
    title: 'A reversal of an unknown or refused transaction moves money',
    rules: ['unknown-reversal-moves-nothing'],
  },
  {
    title: 'A call that arrives after its own reversal moves money',
    rules: ['late-call-cancelled', 'late-refund-cancelled'],
  },
  {
    title: 'A stake that was given back is given back again under a new id',
    rules: ['single-reversal', 'refund-and-rollback-pay-once'],
  },
  { title: 'A partial refund is not paid as it is named', rules: ['partial-refunds-applied'] },
  {
    title: 'Taking back spent winnings is acknowledged, but not booked',
    rules: ['clawback-booked'],
    follows: ['reversal-applied', 'debit-taken'],
  },
  {
    title: 'A reversal with nothing to undo gets an error, and so is resent',
    rules: ['idle-reversal-accepted'],
  },
  {
    title: 'A refund that names a win takes the win back',
    rules: ['refund-spares-wins'],
    follows: ['unknown-reversal-moves-nothing'],
  },
  {
    title: "A {call} that names another player's bet is carried out",
    rules: ['bet-owner-matched'],
  },
  {
    title: 'A corrected result is not paid',
    rules: ['resettlement-applied', 'loss-corrected'],
    follows: ['distinct-calls-applied'],
  },
  {
    title: 'The end of a long rollback list is ignored',
    rules: ['whole-list-read'],
    spoilsReply: true,
  },
  { title: 'A reversal undoes more than its parent moved', rules: ['reversals-within-parent'] },
  { title: 'A debit of winnings that have been spent is refused', rules: ['clawback-accepted'] },
  {
    title: "The debit of a bonus bet's winnings is refused for its bonusFlag",
    rules: ['debit-flag-accepted'],
    follows: ['repeat-acknowledged'],
  },
  // Calls that have to be refused
  {
    title: 'A stake above the balance is not refused',
    rules: ['overdraft-refused'],
    refusalDue: true,
  },
  {
    title: 'A locked player is not refused',
    rules: ['locked-player-refused', 'blocked-player-refused'],
    refusalDue: true,
  },
  {
    title: 'A call for an unknown player is not refused',
    rules: ['unknown-player-refused'],
    refusalDue: true,
  },
  {
    title: 'A call in another currency is booked to this balance',
    rules: ['currency-matched'],
    refusalDue: true,
  },
  {
    title: 'A negative or non-numeric amount is not refused',
    rules: ['bad-amount-refused', 'non-number-refused', 'negative-amount-refused'],
    refusalDue: true,
  },
  {
    title: 'A call with a wrong or missing signature is not refused',
    rules: ['signature-verified'],
    refusalDue: true,
  },
  {
    title: 'A call with wrong or missing credentials is not refused',
    rules: ['credentials-verified'],
    refusalDue: true,
  },
  {
    title: 'A call with a stale timestamp is not refused',
    rules: ['stale-call-refused'],
    refusalDue: true,
  },
  {
    title: "A reserve with a token that is not the player's is not refused",
    rules: ['player-token-verified'],
    refusalDue: true,
  },
  {
    title: 'A query for an unknown bonus does not get 404',
    rules: ['unknown-bonus-not-found'],
    refusalDue: true,
  },
  {
    title: 'Malformed credentials cause a server error',
    rules: ['forgery-handled'],
    nature: 'form',
  },
  {
    title: 'A call with a wrong or missing Bearer token is not refused',
    rules: ['token-verified'],
    refusalDue: true,
  },
  { title: 'A malformed call is not refused', rules: ['invalid-call-refused'], refusalDue: true },
  {
    title: 'An unacceptable call ends in a server error',
    rules: ['odd-call-handled'],
    nature: 'form',
  },
  // Unusual calls that have to be accepted
  { title: 'An amount of zero is refused', rules: ['zero-amount-accepted'] },
  { title: 'A second bet or win in a round is refused', rules: ['round-shapes-accepted'] },
  { title: 'A win is refused unless its round has a bet', rules: ['win-without-bet-accepted'] },
  {
    title: 'Money that is owed is refused once the player is locked or the session is over',
    rules: ['settlement-accepted'],
    follows: ['zero-amount-accepted', 'idle-reversal-accepted'],
  },
  {
    title: 'A call with a field that the wallet does not know is refused',
    rules: ['unknown-fields-accepted'],
  },
  {
    title: 'A rightly signed value with spaces, punctuation or Unicode is refused',
    rules: ['any-text-accepted', 'tilde-accepted'],
  },
  {
    title: 'The signature is not checked over the bytes that were sent',
    rules: ['raw-body-verified'],
  },
  { title: 'A rollback with a long list is refused', rules: ['long-list-accepted'] },
  { title: 'A refund is refused under another round than its bet', rules: ['refund-in-any-round'] },
  { title: 'A round cannot go on in a later game session', rules: ['any-session-accepted'] },
  { title: 'A call is refused unless the wallet knows its game', rules: ['unknown-game-accepted'] },
  {
    title: 'A call is refused without one of its optional fields',
    rules: ['optional-fields-not-needed'],
    follows: ['win-without-bet-accepted'],
  },
  {
    title: 'A documented type of bet or win is refused',
    rules: ['every-type-accepted', 'free-spins-accepted'],
  },
  {
    title: "Decimals beyond the currency's own are not booked",
    rules: ['extra-decimals-booked'],
    follows: ['balance-reported'],
  },
  // Bonuses
  {
    title: 'Cancelling a bonus that has ended fails, or moves money',
    rules: ['late-cancel-harmless'],
  },
  {
    title: "A bonus's status disagrees with its webhooks",
    rules: ['status-agrees', 'status-moves-forward'],
  },
  { title: 'A bet counts towards wagering more than once', rules: ['wagering-counted-once'] },
  { title: 'A bonus is completed before its wagering is done', rules: ['wagering-required'] },
  { title: 'A status reply lacks its figures', rules: ['status-complete'], nature: 'form' },
  {
    title: 'The figures in a status reply are not those of the bets',
    rules: ['status-figures-true'],
  },
  { title: 'A bonus expires before its expires_at', rules: ['not-expired-early'] },
  {
    title: 'The money of an expired bonus can still be staked',
    rules: ['expired-bonus-not-spendable'],
    followsAny: ['overdraft-refused'],
  },
  {
    title: 'A cancellation is carried out though its two ids name different bonuses',
    rules: ['cancel-ids-matched'],
  },
  { title: 'A rightly signed status query is refused', rules: ['query-signature-accepted'] },
  { title: 'Local time is taken for UTC', rules: ['times-in-utc'] },
  { title: 'Bets do not count towards wagering', rules: ['wagering-counted'] },
  {
    title: 'A bonus is not credited, cancelled, expired or completed when it should be',
    rules: ['bonus-follows-through'],
  },
  {
    title: "A bet above a bonus's maximum is accepted, and the bonus stays",
    rules: ['max-bet-enforced'],
  },
  { title: "The end of a bonus takes the player's own cash", rules: ['own-cash-kept'] },
  { title: "A step in a bonus's life is not reported", rules: ['webhook-sent'] },
  // The wallet's own calls
  { title: 'A webhook that fails is not sent again', rules: ['webhook-retried'] },
  { title: 'Webhooks are not rightly signed', rules: ['webhook-signed'], nature: 'form' },
  { title: 'Webhooks break the contract', rules: ['webhook-valid'], nature: 'form' },
  { title: 'bonus.credited gives the wrong amount', rules: ['credit-reported'] },
  { title: 'A retried webhook gets a new event_id', rules: ['webhook-id-stable'] },
  { title: 'Different webhooks share an event_id', rules: ['webhook-id-unique'] },
  {
    title: 'A retried webhook keeps its first timestamp',
    rules: ['webhook-signed-afresh'],
    nature: 'form',
  },
  { title: 'Webhooks lack documented fields', rules: ['webhook-complete'], nature: 'form' },
  { title: 'A webhook does not tell what happened', rules: ['webhook-agrees'] },
  {
    title: 'An event does not give the money that moved',
    rules: ['event-agrees'],
    followsAtHome: ['event-agrees'],
  },
  {
    title: 'An event is counted twice',
    rules: ['event-counted-once'],
    followsAtHome: ['event-counted-once', 'event-agrees'],
  },
  { title: 'Some stakes or wins are never reported', rules: ['event-sent'] },
  { title: 'Events come without the right API key', rules: ['event-authorised'] },
  { title: 'Events break their schemas', rules: ['event-valid'], nature: 'form' },
  {
    title: "The operator's own calls are not rightly signed",
    rules: ['request-signed', 'request-signing-portable'],
  },
  { title: "The operator's own calls reuse a nonce", rules: ['nonce-fresh'] },
  {
    title: "The operator's calls to the back office lack its credentials",
    rules: ['request-authorised'],
  },
  { title: 'The wallet issues no token', rules: ['token-issued'] },
  { title: "A player's token is not valid", rules: ['player-token-valid'] },
  { title: 'The wallet publishes no key set', rules: ['key-set-published'] },
  { title: 'Identify calls or KYC webhooks break their schemas', rules: ['player-details-valid'] },
  // General
  { title: "A scenario's expectation is not met", rules: ['expectation-met'], nature: 'aftermath' },
  {
    title: 'A balance changes with no call to explain it',
    rules: ['balance-steady'],
    nature: 'aftermath',
  },
  {
    title: 'A test hook does not answer as it should',
    rules: ['hooks-answer'],
    nature: 'aftermath',
  },
  {
    title: "A call to the operator's own API does not move what its step declares",
    rules: ['moves-as-declared'],
  },
  { title: 'A restart makes the wallet forget something', rules: ['restart-survived'] },
  { title: 'A call is left half done when its caller hangs up', rules: ['hang-up-survived'] },
];
