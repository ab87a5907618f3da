import type { Account } from '../audit/account.js';
import type { Claim } from '../audit/claim.js';
import type { Editing } from '../edits/editing.js';
import type { Forgery } from '../faults/fault.js';
import type { Exchange, HttpRequest } from '../http/exchange.js';
import type { JournalEntry } from '../journal/journal-entry.js';
import type { Check } from '../rules/rule.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { Scope } from '../sandbox/scope.js';
import type { Transaction } from '../sandbox/transaction.js';

export interface CallSummary {
  /** What faults and journal filters know the call by, such as `bet`. */
  operation: string;
  /** What people know it by, such as `refund r1`. */
  label: string;
  /** Whose account is audited. */
  player?: { id: string; currency: string };
  /** In major units. */
  amount?: string;
  /** Its own id first, then those of its parents and its round. */
  ids?: string[];
}

export interface Sending {
  scope: Scope;
  tryNumber: number;
  forgery?: Forgery;
}

/** How one provider calls the wallet. A `Call` is plain JSON, as it is stored until it is done. */
export interface Channel<Call = unknown, Reply = unknown> {
  /** `<provider>.<what>`, such as `softbet.callback`. */
  name: string;
  provider: string;
  /** Every `operation` that `summarise` can give. */
  operations: readonly string[];
  summarise(call: Call): CallSummary;
  /** In real time. The provider takes a later reply for none. */
  deadlineMs(sandbox: Sandbox): number;
  /** Records a new call in the provider's state, before it is first sent. */
  open?(tx: Transaction, call: Call): Promise<void>;
  /** Builds and signs the request, afresh for each try. */
  prepare(call: Call, sending: Sending): HttpRequest | Promise<HttpRequest>;
  editing: Editing<Call, Reply>;
  /** For a provider that may need other exchanges around the request, as to get a token. */
  transmit?(
    request: HttpRequest,
    sending: Sending,
    put: (request: HttpRequest) => Promise<Exchange>,
  ): Promise<Exchange>;
  /** Makes sense of whatever came back, and judges its form. */
  read(call: Call, exchange: Exchange, sending: Sending): { reply: Reply; checks: Check[] };
  /** What the reply means, for reports. */
  summariseReply?(reply: Reply): Pick<JournalEntry, 'outcome' | 'code'>;
  /** Of copies that race, any may win. The provider hears a success, if one of them got it. */
  isSuccess(reply: Reply): boolean;
  /** What the call and its reply say about the money. */
  claim?(call: Call, reply: Reply, account: Account, sending: Sending): Claim | undefined;
  /**
   * The provider's reaction to one try, of which it saw `reply` or nothing. It may `enqueue` other
   * calls. Gives the virtual time until the next try, if there is to be one.
   */
  conclude(
    tx: Transaction,
    call: Call,
    reply: Reply | undefined,
    tryNumber: number,
  ): Promise<{ retryInMs: number } | undefined>;
}

// Waiting on past the deadline shows what a slow wallet did with the money.
const GRACE_MS = 3000;

export function timeoutMsOf(sandbox: Sandbox, channel: Channel): number {
  return channel.deadlineMs(sandbox) + GRACE_MS;
}
