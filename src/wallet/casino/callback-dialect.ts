import type { HttpReply } from '../http/http-reply.js';
import type { BalanceResult, Caller, Play, PlayResult } from './casino-calls.js';

export type CasinoCall = Play | (Caller & { kind: 'balance' });

export interface CallbackRequest {
  /** All of them, as they were sent. */
  fields: Record<string, string>;
  /** Those that are signed. One that is missing is empty. */
  headers: Record<string, string>;
  signature?: string;
}

/** Translates between one provider's callbacks and the casino. */
export interface CallbackDialect<Reply extends object> {
  signedHeaders: string[];
  sign: (signed: Record<string, string>) => string;
  isSigned: (request: CallbackRequest, expected: string) => boolean;
  isFresh: (request: CallbackRequest) => boolean;
  refuseUnauthenticated: (request: CallbackRequest) => HttpReply;
  /** Gives a refusal if the fields make no call. */
  read: (fields: Record<string, string>) => CasinoCall | Reply;
  reply: (result: PlayResult | BalanceResult, call: CasinoCall) => Reply;
  send: (reply: Reply) => HttpReply;
  fail: (error: unknown) => HttpReply;
}

export function isCall(read: object): read is CasinoCall {
  return 'kind' in read;
}
