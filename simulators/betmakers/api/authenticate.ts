import { Refusal, sameText, type Transaction } from '../../../src/core/index.js';
import { digestOf } from '../auth/digest.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { officeTokens } from '../state.js';
import type { BetMakersRequest } from './read-request.js';
import { queryFailure, tokenFailure } from './replies.js';

const NOT_SET_UP = 'The back office has no client. Add betmakers.backOffice to the config.';
const UNKNOWN_CLIENT =
  'The client id is not known. Send that of betmakers.backOffice: betmakers.clientId is for calls to the wallet.';
const SEND_TOKEN = 'Send a token from /oauth2/token.';

export async function authenticate(request: BetMakersRequest, tx: Transaction): Promise<void> {
  const refusal =
    request.operationId === 'issueToken'
      ? checkClient(request, tx)
      : await checkCaller(request, tx);
  if (refusal) throw new Refusal(refusal);
  request.checks.push({ rule: rules.requestAuthorised });
}

/** Makes a finding of the problem, and gives it back for the reply. */
function blame({ checks }: BetMakersRequest, problem: string): string {
  checks.push({ rule: rules.requestAuthorised, problem });
  return problem;
}

function checkClient(request: BetMakersRequest, { sandbox }: Transaction) {
  const { fields } = request;
  const refuse: typeof tokenFailure = (error, problem) =>
    tokenFailure(error, blame(request, problem));
  if (!fields) return refuse('invalid_request', 'Send a JSON object or a form.');
  if (typeof fields.grant_type === 'string' && fields.grant_type !== 'client_credentials') {
    return refuse('unsupported_grant_type', 'Use the grant type client_credentials.');
  }
  const violation = apiSpec.checkBody('issueToken', fields);
  if (violation) return refuse('invalid_request', `${violation.message}.`);
  const { client_id: id, client_secret: secret } = fields as ApiSchemas['TokenRequest'];
  const { backOffice } = settings.of(sandbox);
  if (!backOffice) return tokenFailure('invalid_client', NOT_SET_UP);
  if (backOffice.clientId !== id) return refuse('invalid_client', UNKNOWN_CLIENT);
  if (sameText(secret, backOffice.clientSecret)) return undefined;
  return refuse(
    'invalid_client',
    'The client secret is wrong. Send betmakers.backOffice.clientSecret.',
  );
}

async function checkCaller(request: BetMakersRequest, tx: Transaction) {
  const { 'x-api-key': key, authorization } = request.headers;
  const refuse = (message: string) => queryFailure(401, 'UNAUTHENTICATED', message);
  const { backOffice } = settings.of(tx.sandbox);
  if (!backOffice) return refuse(NOT_SET_UP);
  if (key !== backOffice.clientId) {
    return refuse(
      blame(
        request,
        `X-API-Key is ${key ? 'not known' : 'missing'}. Send the back office's client id.`,
      ),
    );
  }
  if (!authorization) return refuse(blame(request, `Authorization is missing. ${SEND_TOKEN}`));
  // A correct site learns from this refusal that its token has expired, or was lost in a reset.
  const issued = await tx.records.get(
    officeTokens,
    digestOf(authorization.replace(/^bearer +/i, '')),
  );
  if (!issued) return refuse(`The access token is not known. ${SEND_TOKEN}`);
  return issued.expiresAtMs > tx.nowMs
    ? undefined
    : refuse('The access token has expired. Get a new one.');
}
