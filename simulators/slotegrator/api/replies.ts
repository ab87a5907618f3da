import { STATUS_CODES } from 'node:http';
import { Refusal, type ApiReply } from '../../../src/core/index.js';
import type { ApiSchemas } from '../specs.js';

export function success(json: unknown = {}): ApiReply {
  return { status: 200, json };
}

export function failure(status: number, message: string): ApiReply {
  const json: ApiSchemas['Error'] = {
    name: STATUS_CODES[status] ?? 'Error',
    message,
    code: 0,
    status,
  };
  return { status, json, headers: status === 429 ? { 'retry-after': '1' } : undefined };
}

export function refusal(status: number, message: string): Refusal {
  return new Refusal(failure(status, message));
}
