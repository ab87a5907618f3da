import { Refusal, type ApiReply, type ApiRequest, type Rule } from '../../../src/core/index.js';
import type { ApiSchemas } from '../specs.js';

export const NOT_JSON = { field: '', message: 'the body is not JSON' };

type Problem = ApiSchemas['Error']['error'];

const codes: Record<number, Problem['code']> = {
  401: 'FORBIDDEN',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  409: 'IDENTITY_CONFLICT',
  429: 'RATE_LIMITED',
};

export function failure(status: number, message: string, details?: Problem['details']): ApiReply {
  const code = codes[status] ?? (status < 500 ? 'VALIDATION_ERROR' : 'INTERNAL_ERROR');
  const json: ApiSchemas['Error'] = { error: { code, message, details } };
  return { status, json, headers: status === 429 ? { 'retry-after': '1' } : undefined };
}

/** Refuses a request that breaks a rule, and makes a finding of it. */
export function breach(
  request: ApiRequest,
  rule: Rule,
  status: number,
  problem: string,
  { field, detail, advice }: { field?: string; detail?: string; advice?: string } = {},
): Refusal {
  request.checks.push({ rule, problem, detail, advice });
  return new Refusal(failure(status, problem, field ? { field } : undefined));
}
