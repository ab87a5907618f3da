import { sameText } from '../../../src/core/http/same-text.js';
import { Refusal } from '../../../src/core/provider/api.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { digestOf } from '../auth/digest.js';
import { settings } from '../settings.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { officeTokens } from '../state.js';
import type { BetMakersRequest } from './read-request.js';
import { queryFailure, tokenFailure } from './replies.js';

const NOT_SET_UP = 'The back office has no client. Add betmakers.backOffice to the config.';

export async function authenticate(request: BetMakersRequest, tx: Transaction): Promise<void> {
  const refusal =
    request.operationId === 'issueToken'
      ? checkClient(request, tx)
      : await checkCaller(request, tx);
  if (refusal) throw new Refusal(refusal);
}

function checkClient({ fields }: BetMakersRequest, { sandbox }: Transaction) {
  if (!fields) return tokenFailure('invalid_request', 'Send a JSON object or a form.');
  if (typeof fields.grant_type === 'string' && fields.grant_type !== 'client_credentials') {
    return tokenFailure('unsupported_grant_type', 'Use the grant type client_credentials.');
  }
  const violation = apiSpec.checkBody('issueToken', fields);
  if (violation) return tokenFailure('invalid_request', `${violation.message}.`);
  const { client_id: id, client_secret: secret } = fields as ApiSchemas['TokenRequest'];
  const { backOffice } = settings.of(sandbox);
  if (backOffice?.clientId === id && sameText(secret, backOffice.clientSecret)) return undefined;
  return tokenFailure(
    'invalid_client',
    backOffice ? 'The client id or secret is wrong.' : NOT_SET_UP,
  );
}

async function checkCaller({ headers }: BetMakersRequest, tx: Transaction) {
  const refuse = (message: string) => queryFailure(401, 'UNAUTHENTICATED', message);
  const { backOffice } = settings.of(tx.sandbox);
  if (!backOffice) return refuse(NOT_SET_UP);
  if (headers['x-api-key'] !== backOffice.clientId) {
    return refuse("Send the back office's client id in X-API-Key.");
  }
  const token = (headers.authorization ?? '').replace(/^bearer +/i, '');
  const issued = await tx.records.get(officeTokens, digestOf(token));
  if (!issued) return refuse('Send a token from /oauth2/token in Authorization.');
  return issued.expiresAtMs > tx.nowMs
    ? undefined
    : refuse('The access token has expired. Get a new one.');
}
