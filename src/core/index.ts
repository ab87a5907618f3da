/**
 * All that a simulator may use of the core. The linter lets it import no other file of the core.
 * The core itself and the layers above the simulators import each file directly.
 */

// What a provider is made of: its settings, actions, API, moves, traffic and recorder.
export { defineAction, outcomeField, type Action, type ActionResult } from './provider/action.js';
export {
  Refusal,
  type Api,
  type ApiReply,
  type ApiRequest,
  type Handler,
  type Subject,
} from './provider/api.js';
export type { Checklist } from './provider/checklist.js';
export type { Move, MoveSet, PlanBuilder, Planned, Proposal } from './provider/moves.js';
export { notSent } from './provider/not-sent.js';
export { freePlay, type Play, type Player } from './provider/play.js';
export { defineSettings, type ProviderSettings } from './provider/provider-settings.js';
export type { Diagnosis, Provider } from './provider/provider.js';
export {
  currencyOf,
  flagOf,
  INCOMPLETE,
  textOf,
  wordOf,
  type LoggedRequest,
  type RecordedAction,
  type RecordedCall,
  type RecordedStep,
  type Recorder,
} from './provider/recorder.js';
export type { LoadChannel, Round, TrackedCall, Traffic } from './provider/traffic.js';
export { unknownIdLike, unknownPlayerId } from './provider/unknown-player-id.js';

// Exact amounts, and balances.
export {
  amountOf,
  fitsCurrency,
  formatAmount,
  formatMoney,
  magnitude,
  parseAmount,
  subunitOf,
  type Amount,
} from './money/amount.js';
export { inCash, NOTHING, plus, sameBalances, total, type Balances } from './money/balances.js';
export { hasOwnScale, scaleOf } from './money/currency.js';

// Calls to the wallet: `deliver` records and retries one, and `send` makes one bare try.
export { timeoutMsOf, type CallSummary, type Channel, type Sending } from './delivery/channel.js';
export { deliver, type Delivering } from './delivery/deliver.js';
export { enqueue } from './delivery/enqueue.js';
export { send, type Sent } from './delivery/send.js';

// A step's edits to a call.
export { editCall } from './edits/edit-call.js';
export { editFields, parseJsonFields, type Fields } from './edits/edit-fields.js';
export { headersToSign, type OwnHeaders } from './edits/edit-headers.js';
export { REFUSABLE, unclearIn, type Editing } from './edits/editing.js';
export {
  editParams,
  isDisowned,
  type Edited,
  type Edits,
  type Irregularity,
} from './edits/edits.js';

// Injected faults, and forged credentials.
export { faultSchema, findForgery, type Fault, type Forgery } from './faults/fault.js';
export { credentialHeader, describeForgery, timestampFor } from './faults/forge.js';
export { listFaults } from './faults/standing-faults.js';

// Rules, and the checks that keep or break them.
export type { Cause } from './rules/cause.js';
export { generalRules } from './rules/general-rules.js';
export {
  ACCOUNT_BROKEN,
  check,
  defineRules,
  isBroken,
  REPORTED,
  UNCLEAR_REPLY,
  WRONG_RECIPE,
  type Check,
  type Level,
  type Rule,
} from './rules/rule.js';

// What a call claims to have moved, for the auditor to hold against the balance.
export { Account } from './audit/account.js';
export {
  brokenKey,
  type Assessment,
  type Book,
  type Claim,
  type Funds,
  type Outcome,
} from './audit/claim.js';
export { arithmeticFaults } from './audit/classify-gap.js';
export { describeGap, describeMove } from './audit/describe-money.js';

// State and time, which are reached through a transaction.
export type { JournalEntry } from './journal/journal-entry.js';
export { limitOf } from './sandbox/limit-of.js';
export { drain, runDue } from './sandbox/run-timers.js';
export type { Sandbox } from './sandbox/sandbox.js';
export type { Halt, Scope } from './sandbox/scope.js';
export { schedule, type TimerKind } from './sandbox/timer-kind.js';
export { playerScopes, ROOT_SCOPE, type Transaction } from './sandbox/transaction.js';
export type { Collection } from './store/records.js';
export { timeOrderedUuid } from './store/time-ordered-uuid.js';

// HTTP messages, JSON, and OpenAPI documents.
export { absenceOf, isGatewayPage, isMissingRoute } from './http/absence.js';
export type { Exchange, Failure, HttpRequest } from './http/exchange.js';
export { parseJsonAsText } from './http/parse-json-as-text.js';
export { isObject, parseJson } from './http/parse-json.js';
export { readJsonReply, type JsonReply } from './http/read-json-reply.js';
export { sameText } from './http/same-text.js';
export { Spec, type Violation } from './spec/spec.js';

// The fields of parameters and settings, which are read from text.
export { amountInput, type AmountInput } from './input/amount-input.js';
export {
  currencyCode,
  decimal,
  duration,
  flag,
  fromText,
  headerText,
  httpUrl,
  integer,
  oneOrMore,
  text,
} from './input/fields.js';
export { parseInput } from './input/parse-input.js';
export { suggest } from './input/suggest.js';

// Errors and small helpers.
export { InputError, messageOf, SkipScenario } from './errors.js';
export { shownPath } from './package-path.js';
export { randomHex } from './random-hex.js';
export { realNowMs } from './real-now.js';
export { capitalise } from './text.js';
