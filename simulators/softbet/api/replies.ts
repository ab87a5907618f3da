import { Refusal, type ApiReply } from '../../../src/core/provider/api.js';
import type { ApiSchemas } from '../specs.js';

type Details = ApiSchemas['Error']['error']['details'];

export function success(data: unknown): ApiReply {
  return { status: 200, json: { ok: true, data } };
}

export function failure(
  status: number,
  code: string,
  message: string,
  details?: Details,
): ApiReply {
  const json: ApiSchemas['Error'] = { ok: false, error: { code, message, details } };
  return { status, json };
}

export function refusal(...reply: Parameters<typeof failure>): Refusal {
  return new Refusal(failure(...reply));
}
