import type { ApiReply } from '../../../src/core/index.js';
import type { ApiSchemas } from '../specs.js';

export function queryFailure(status: number, code: string, message: string): ApiReply {
  const json: ApiSchemas['QueryFailure'] = { errors: [{ message, extensions: { code } }] };
  return { status, json };
}

export function tokenFailure(
  error: ApiSchemas['TokenError']['error'],
  description: string,
): ApiReply {
  const json: ApiSchemas['TokenError'] = { error, error_description: description };
  return { status: error === 'invalid_client' ? 401 : 400, json };
}
