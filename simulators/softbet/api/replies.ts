import { Refusal, type ApiReply } from '../../../src/core/index.js';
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
  return { status, json, headers: status === 429 ? { 'retry-after': '1' } : undefined };
}

export class SoftBetRefusal extends Refusal {
  constructor(
    status: number,
    readonly code: string,
    override readonly message: string,
    details?: Details,
  ) {
    super(failure(status, code, message, details));
  }
}

export function invalid(message: string, field?: string): SoftBetRefusal {
  return new SoftBetRefusal(422, 'invalid_input', message, field ? { field } : undefined);
}
