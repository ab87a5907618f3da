import { randomBytes } from 'node:crypto';
import type { Handler } from '../../../src/core/index.js';
import { digestOf } from '../auth/digest.js';
import type { ApiSchemas } from '../specs.js';
import { officeTokens } from '../state.js';
import type { BetMakersRequest } from './read-request.js';

const TOKEN_SECONDS = 3600;

export const issueToken: Handler<BetMakersRequest> = async (_request, tx) => {
  const token = randomBytes(20).toString('hex');
  await tx.records.put(officeTokens, digestOf(token), {
    expiresAtMs: tx.nowMs + TOKEN_SECONDS * 1000,
  });
  const json: ApiSchemas['Token'] = {
    access_token: token,
    expires_in: TOKEN_SECONDS,
    token_type: 'bearer',
    scope: null,
  };
  return { status: 200, json, headers: { 'cache-control': 'no-store' } };
};
