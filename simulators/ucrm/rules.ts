import { defineRules, shownPath } from '../../src/core/index.js';
import { INFERRED, MONEY_SAFETY, must, should } from '../common/rule-parts.js';

const flow = (section: string) => `UCRM Bonus flow, ${section}`;
const overview = (section: string) => `UCRM Contract overview, ${section}`;
const ingestion = (section: string) => `UCRM Events ingestion, ${section}`;
const SIGNING = 'UCRM Security, signing of the raw body';

export const rules = defineRules('ucrm', {
  replyValid: must(
    flow('CRM → Adapter'),
    `Each reply has the status and the body that ${shownPath('openapi/ucrm-wallet.yaml')} gives.`,
    'Answer a grant with 201, a cancellation or a query with 200, and a refusal with a code and a message.',
  ),
  replyInTime: should(
    INFERRED,
    'The adapter answers within the deadline.',
    'Answer `pending`, and send bonus.credited later, if crediting is slow.',
  ),
  noServerError: should(
    overview('Retries'),
    'A valid call does not end in a 5xx.',
    "UCRM tries three more times and then gives up. Look in the wallet's log for the cause.",
  ),
  grantAccepted: must(
    flow('grant'),
    'A valid grant for a player in good standing is accepted.',
    'If the wallet does not offer this kind of bonus, refuse it with TEMPLATE_NOT_SUPPORTED.',
  ),
  grantCredited: must(
    flow('grant'),
    "A money bonus raises the player's funds by amount_subunit.",
    "Keep the amount an integer, and scale it by the currency's own decimals.",
  ),
  grantIdempotent: must(
    overview('Idempotency'),
    'A grant_id gives one bonus, however often and however fast it comes.',
    'Store the grant_id under a unique constraint, in the transaction that credits the bonus.',
  ),
  duplicateGrantRefused: must(
    overview('Idempotency'),
    'A repeated grant gets 409 DUPLICATE_GRANT.',
    'Turn the breach of the unique constraint into that reply.',
  ),
  repeatBeforeGuard: should(
    INFERRED,
    'A repeated grant gets DUPLICATE_GRANT even if the player has been blocked since.',
    'Look for the grant_id first. Any other refusal tells UCRM that there is no bonus.',
  ),
  distinctGrantsApplied: must(
    MONEY_SAFETY,
    'A grant with a new grant_id is not taken for a repeat.',
    'Recognise a repeat by its grant_id alone.',
  ),
  reusedIdMovesNothing: must(
    MONEY_SAFETY,
    'A grant_id that comes again with other content credits nothing.',
    'Refuse a known grant_id, whatever comes with it.',
  ),
  resendApplied: must(
    MONEY_SAFETY,
    'A grant that failed and is then called a duplicate has been credited.',
    'Write the bonus and its money in one transaction.',
  ),
  refusalMovesNothing: must(
    MONEY_SAFETY,
    'A refused call, and a status query, move no money.',
    'Make every check before crediting, or roll the transaction back.',
  ),
  parallelCallsAddUp: must(
    MONEY_SAFETY,
    'Grants that overlap with other calls all show in the balance.',
    "Lock the player's row, or change the balance in one statement.",
  ),
  blockedPlayerRefused: must(
    flow('grant'),
    'A grant to a blocked player gets a 4xx, and no bonus.',
    'Check for locks and self-exclusion before crediting.',
  ),
  blockedPlayerNamed: should(
    flow('grant'),
    'The refusal of a blocked player has the code PLAYER_BLOCKED.',
    'UCRM shows the code to whoever made the grant.',
  ),
  unknownPlayerRefused: should(
    INFERRED,
    'A grant to a player whom the wallet does not know is refused.',
    'Answer with a 4xx, so that UCRM does not record a bonus that nobody holds.',
  ),
  currencyMatched: should(
    INFERRED,
    "A grant in another currency is not credited to the player's own.",
    'Refuse it, or credit an account in that currency. If the wallet converts, turn this rule off.',
  ),
  badAmountRefused: must(
    MONEY_SAFETY,
    'A grant whose amount is negative, or is not a number, moves no money.',
    'Take only an integer, zero or more, and refuse the rest with a 4xx.',
  ),
  signatureVerified: must(
    overview('Outbound adapter calls'),
    'A call with a wrong signature, or none, is refused.',
    'Check X-UCRM-Signature on all three routes, before anything else.',
  ),
  forgeryHandled: should(
    INFERRED,
    'A forged call does not give a 5xx.',
    'Compare the lengths before a constant-time comparison, which may throw if they differ.',
  ),
  forgeryForgotten: must(
    flow('CRM → Adapter'),
    'A genuine call is accepted though a forgery of it came first.',
    'Check the signature before anything is stored, so that a refused call uses up no grant_id and leaves no reply to be replayed.',
  ),
  tokenVerified: should(
    flow('CRM → Adapter'),
    'Where a Bearer token is agreed, a call with a wrong one, or none, is refused.',
    'Check Authorization on all three routes, as well as the signature. If the adapter has no token, take ucrm.adapterToken out of the config.',
  ),
  staleCallRefused: should(
    'UCRM Security',
    'A call whose timestamp is more than 300 s off is refused.',
    'Require X-UCRM-Timestamp to be a number, and near to now on either side.',
  ),
  rawBodyVerified: must(
    SIGNING,
    'A rightly signed body is accepted, however its JSON is spaced.',
    'Check the signature over the bytes that came, not over JSON that was parsed and written again.',
  ),
  querySignatureAccepted: should(
    INFERRED,
    'A status query that is signed over an empty body is accepted.',
    'On a GET, check the signature of the timestamp and the dot alone.',
  ),
  anyTextAccepted: must(
    SIGNING,
    'A rightly signed body is accepted, whatever characters it holds.',
    'Sign the raw bytes, and read them as UTF-8.',
  ),
  unknownFieldsAccepted: should(
    INFERRED,
    'A call with fields that the contract does not list is accepted.',
    'Ignore what the wallet does not use.',
  ),
  cancelAccepted: must(
    flow('cancel'),
    'The cancellation of an active bonus gets 200.',
    'Answer {"ok": true}, and send bonus.cancelled when it is done.',
  ),
  lateCancelHarmless: must(
    flow('cancel'),
    'The cancellation of a bonus that has ended gives no 5xx, and moves no money.',
    'Change a bonus only while it is pending or active.',
  ),
  cancelIdsMatched: should(
    INFERRED,
    'A cancellation whose two ids name different bonuses changes nothing.',
    "Find the bonus by platform_bonus_id, and refuse the call unless its grant_id is that bonus's too.",
  ),
  statusAnswered: must(
    flow('status'),
    'A query for a bonus that the wallet has granted is answered.',
    'Keep a bonus after it ends: reconciliation is how UCRM learns of a lost webhook.',
  ),
  unknownBonusNotFound: must(
    flow('status'),
    'A query for an unknown bonus gets 404.',
    'Answer 404 to any id that names no bonus, whatever its form.',
  ),
  statusAgrees: must(
    flow('Reconciliation'),
    "A bonus's status agrees with the webhooks that the wallet has sent.",
    'Write the status and queue its webhook in one transaction.',
  ),
  statusComplete: should(
    flow('status'),
    'A status reply has the three documented figures.',
    'Send wagering_progress_subunit, total_wagered_subunit and total_won_from_bonus_subunit, also when they are 0.',
  ),
  statusFiguresTrue: must(
    flow('status'),
    'The figures in a status reply agree with the bets that were played.',
    "Keep each bonus's stakes, weighted progress and winnings up to date, and send them in subunits.",
  ),
  statusMovesForward: must(
    flow('Lifecycle'),
    'A status never moves back, and a bonus ends in one way only.',
    'Change a bonus only while it is pending or active.',
  ),
  wageringCountedOnce: must(
    MONEY_SAFETY,
    "A bonus's wagering is no more than what was staked, with a repeated bet counted once.",
    'Count a bet in the transaction that first applies it.',
  ),
  wageringRequired: must(
    MONEY_SAFETY,
    'A bonus is not completed before its basis, times its multiplier, has been staked.',
    'Complete a bonus only at its basis times its multiplier. With bonus_plus_deposit, the basis is amount_subunit plus config.deposit_amount.',
  ),
  wageringCounted: should(
    flow('Adapter → CRM'),
    'A finished slots round shows in the wagering within the wait.',
    'If slots count in part, say so under ucrm.contributions. If counting is slow, raise ucrm.webhookWaitMs.',
  ),
  bonusFollowsThrough: should(
    flow('Lifecycle'),
    'A bonus is credited, cancelled, expired or completed within the wait.',
    'If the wallet does this on a slower schedule, raise ucrm.webhookWaitMs.',
  ),
  notExpiredEarly: must(
    flow('grant'),
    'A bonus does not expire before its expires_at.',
    'Read expires_at as UTC, as its Z says, and compare it with the time in UTC. Look for a column or a parser that drops the time zone.',
  ),
  expiredBonusNotSpendable: should(
    INFERRED,
    'The money of a bonus that has expired cannot be staked.',
    'Remove what is left of the bonus in the transaction that marks it as expired.',
  ),
  timesInUtc: should(
    ingestion('Single event'),
    'Times are read and written in UTC.',
    'Convert to UTC before adding the Z, and keep the Z when parsing. If a bonus may not be so short, refuse it with TEMPLATE_NOT_SUPPORTED.',
  ),
  maxBetEnforced: should(
    flow('Lifecycle'),
    'A bet above max_bet_subunit is refused, or forfeits the bonus.',
    'Compare each stake with the limits of the active bonus.',
  ),
  webhookSent: should(
    flow('Adapter → CRM'),
    'Each step in the life of a bonus is reported within the wait.',
    "Check the webhook's URL and slug. If the wallet sends on a slower schedule, raise ucrm.webhookWaitMs.",
  ),
  webhookRetried: should(
    overview('Retries'),
    'A webhook that fails is sent again within retriesWithinMs.',
    'Keep each webhook in an outbox until UCRM answers with a 2xx.',
  ),
  webhookSigned: must(
    overview('Webhook callbacks'),
    'Webhooks are rightly signed, for the present time.',
    'Sign the timestamp, a dot and the very bytes that are sent, afresh for each try.',
  ),
  webhookSignedAfresh: should(
    'UCRM Security',
    'Each try of a webhook has a timestamp and a signature of its own.',
    'Store the body, and sign it as it is sent. UCRM refuses a timestamp that is 300 s old, so every later retry would be lost.',
  ),
  webhookValid: must(
    flow('Adapter → CRM'),
    `Webhooks go to the adapter's slug, fit ${shownPath('openapi/ucrm-api.yaml')} and carry the grant_id.`,
    `Compare the body with the schema BonusEvent in ${shownPath('openapi/ucrm-api.yaml')}.`,
  ),
  webhookComplete: should(
    flow('Adapter → CRM'),
    'A webhook has the documented fields in its data.',
    `Send the fields that BonusEventData in ${shownPath('openapi/ucrm-api.yaml')} gives for each webhook, under \`data\`.`,
  ),
  webhookAgrees: must(
    flow('Adapter → CRM'),
    "A webhook's ids, currency and amounts agree with the grant and with the bets played.",
    'Build each webhook from the bonus and the bet that it is about, with amounts in subunits.',
  ),
  creditReported: must(
    flow('Adapter → CRM'),
    "bonus.credited reports a money bonus's amount as it was granted.",
    "Send credited_amount_subunit in the currency's smallest unit.",
  ),
  ownCashKept: should(
    INFERRED,
    'The end of a bonus takes none of the cash that the player had before it.',
    'Take back only what is left of the bonus and its winnings.',
  ),
  webhookIdStable: must(
    overview('Idempotency'),
    'One event has one event_id, on every try.',
    'Make the id when the event is stored, not when it is sent.',
  ),
  webhookIdUnique: must(
    overview('Idempotency'),
    'Two events do not share an event_id.',
    'UCRM drops the second as a replay. Give each event a UUID of its own.',
  ),
  eventAuthorised: must(
    overview('Event ingestion'),
    "Events come with the operator's API key.",
    'Send `Authorization: Bearer` and the key in ucrm.apiKey.',
  ),
  playerDetailsValid: should(
    INFERRED,
    `Identify calls and KYC webhooks fit their schemas in ${shownPath('openapi/ucrm-api.yaml')}.`,
    `Compare the body with the schema Identification or KycWebhook in ${shownPath('openapi/ucrm-api.yaml')}.`,
  ),
  eventValid: must(
    ingestion('Required properties per event'),
    `Events fit their schemas in ${shownPath('openapi/ucrm-api.yaml')}.`,
    `Compare the body with the schema of its event in ${shownPath('openapi/ucrm-api.yaml')}.`,
  ),
  eventAgrees: must(
    ingestion('Required properties per event'),
    'The amounts and the currency of an event agree with the money that moved.',
    'Build each event from the transaction that it is about, with amounts in subunits.',
  ),
  eventCountedOnce: should(
    ingestion('Idempotency'),
    'A bet, a win or a deposit is counted once.',
    'Report a transaction when it is first applied, and send each try under one Idempotency-Key.',
  ),
  eventSent: should(
    overview('Event ingestion'),
    'A wallet that reports play reports each stake and each win within the wait.',
    'Report wins as well as stakes, by bet_settled. Send a batch that is not full after a moment, and keep it until UCRM answers with a 2xx. If it only takes longer, raise ucrm.webhookWaitMs.',
  ),
});
