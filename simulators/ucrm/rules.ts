import { defineRules } from '../../src/core/rules/rule.js';
import { INFERRED, MONEY_SAFETY, must, should } from '../common/rule-parts.js';

const flow = (section: string) => `UCRM Bonus flow, ${section}`;
const overview = (section: string) => `UCRM Contract overview, ${section}`;
const EVENTS = 'UCRM Events ingestion';

export const rules = defineRules('ucrm', {
  replyValid: must(
    flow('CRM → Adapter'),
    'Each reply has the status and the body that openapi/ucrm-wallet.yaml gives.',
    'Answer a grant with 201, a cancellation or a query with 200, and a refusal with a code and a message.',
  ),
  replyInTime: must(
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
  forgeryHandled: must(
    INFERRED,
    'A forged call does not give a 5xx.',
    'Compare the lengths before a constant-time comparison, which may throw if they differ.',
  ),
  staleCallRefused: should(
    'UCRM Security',
    'A call whose timestamp is more than 300 s off is refused.',
    'Require X-UCRM-Timestamp to be a number, and near to now on either side.',
  ),
  rawBodyVerified: must(
    'UCRM Security',
    'A rightly signed body is accepted, however its JSON is spaced.',
    'Check the signature over the bytes that came, not over JSON that was parsed and written again.',
  ),
  anyTextAccepted: must(
    'UCRM Security',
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
    'With bonus_plus_deposit, the basis is amount_subunit plus config.deposit_amount.',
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
  webhookValid: must(
    flow('Adapter → CRM'),
    "Webhooks go to the adapter's slug, fit openapi/ucrm-api.yaml and carry the grant_id.",
    'Compare the body with the schema BonusEvent in openapi/ucrm-api.yaml.',
  ),
  creditReported: should(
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
    EVENTS,
    "Events come with the operator's API key.",
    'Send `Authorization: Bearer` and the key in ucrm.apiKey.',
  ),
  eventValid: must(
    EVENTS,
    'Events fit their schemas in openapi/ucrm-api.yaml.',
    'Compare the body with the schema of its event in openapi/ucrm-api.yaml.',
  ),
});
