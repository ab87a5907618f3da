import type { Check } from '../rules/rule.js';
import type { Scope } from '../sandbox/scope.js';
import type { Transaction } from '../sandbox/transaction.js';
import type { Spec } from '../spec/spec.js';

/** A call from the operator to a provider. */
export interface ApiRequest {
  operationId: string;
  method: string;
  pathParams: Record<string, string | undefined>;
  /** As sent, without the question mark. */
  query: string;
  /** Names are in lower case. */
  headers: Record<string, string | undefined>;
  /** Decompressed, and without a byte order mark. */
  body: Buffer;
  /** What a signature may be over: the bytes with any mark and, if they came compressed, as they came. */
  rawBodies: Buffer[];
  /** Handlers add their judgements of the request here. */
  checks: Check[];
}

export interface ApiReply {
  status: number;
  headers?: Record<string, string>;
  /** Sent as JSON, after a check against the spec. */
  json?: unknown;
  /** For what is not JSON; give its content type in `headers`. */
  text?: string;
}

/** Thrown to end a request with this reply. What the handler has written so far stands. */
export class Refusal extends Error {
  constructor(readonly reply: ApiReply) {
    super(`Refused with HTTP ${reply.status}`);
  }
}

/** The rest of a request that has to use the network, run after the transaction has committed. */
export type Continuation = (scope: Scope) => Promise<ApiReply>;

/** Whom and what a request is about. It picks the scope, and the faults that match. */
export interface Subject {
  playerId?: string;
  /** Other names for the request than its operation id, such as those of the events in it. */
  events?: string[];
}

/** Runs in one transaction with the request's journal entry, in the subject's scope. */
export type Handler<Input> = {
  // Declared as a method, so that APIs with different inputs fit in one list.
  handle(input: Input, tx: Transaction): ApiReply | Continuation | Promise<ApiReply | Continuation>;
}['handle'];

/** A provider's own API. Its routes are the spec's operations; `Input` is a parsed request. */
export interface Api<Input = unknown> {
  spec: Spec;
  /** What the operator sets as the API's URL. Unknown paths near it are refused in this provider's shape. */
  basePath: string;
  /** The `events` that a subject can have. A last `*` stands for any ending. */
  events?: readonly string[];
  /** Where the operator gets its access tokens, if it needs them. */
  tokenPath?: string;
  /** Finds the sandbox. A request with none, or an unknown one, goes to the default sandbox. */
  credential(request: ApiRequest): string | undefined;
  /** Parses the request, as far as is needed to tell its subject. It writes nothing. */
  read(request: ApiRequest, tx: Transaction): Promise<{ input: Input; subject: Subject }>;
  /** Throws a `Refusal` unless the request may go on. Only such requests meet injected faults. */
  authenticate(input: Input, tx: Transaction): Promise<void>;
  /** By operation id. */
  handlers: Record<string, Handler<Input>>;
  /** An error of the server's own, such as 404, 413 or an injected 503, in the provider's shape. */
  error(status: number, message: string): ApiReply;
}
