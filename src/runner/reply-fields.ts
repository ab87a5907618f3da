import type { Exchange } from '../core/http/exchange.js';
import { parseJson } from '../core/http/parse-json.js';

/** What a step's last call got back. All of it is absent if no call reached the wire. */
export interface ReplyFields {
  httpStatus?: number;
  /** Parsed if it is JSON, and otherwise text. */
  body?: unknown;
  /** Their names are in lower case. */
  headers?: Record<string, string>;
  /** From the start of the call to the end of its reply, in real time. */
  durationMs?: number;
}

export const replyFields: Record<keyof ReplyFields, string> = {
  httpStatus: "The reply's HTTP status.",
  body: "The reply's body: its fields if it is JSON, and otherwise its text.",
  headers: "The reply's headers.",
  durationMs: 'How long the reply took, in real time.',
};

export function replyFieldsOf(
  exchange: Exchange | undefined,
  parse?: (json: string) => unknown,
): ReplyFields {
  if (!exchange?.response) return {};
  const { status: httpStatus, headers, body } = exchange.response;
  const json = parseJson(body, parse);
  const durationMs = Math.ceil(exchange.durationMs);
  return { httpStatus, body: json === undefined ? body : json, headers, durationMs };
}
