import { sameText } from '../../../src/core/http/same-text.js';
import { Refusal, type ApiRequest } from '../../../src/core/provider/api.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { TIMESTAMP_ADVICE, timestampProblem } from '../../common/timestamp-problem.js';
import { witnessWebhook } from '../judging/witness-webhook.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { sign } from '../signing.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { rateWindows } from '../state.js';
import type { UcrmRequest } from './read-request.js';
import { breach, failure, NOT_JSON } from './replies.js';

const WINDOW_SECONDS = 300;
const KEEP_GRANT_ID = 'Store the grant_id with the bonus, and send it back as it came.';

export function bearerOf({ headers }: ApiRequest): string {
  return /^Bearer +(.*)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
}

export async function authenticate(input: UcrmRequest, tx: Transaction): Promise<void> {
  const { request } = input;
  if (request.operationId === 'receiveBonusEvent') {
    checkSignature(request, tx);
    // Here rather than in the handler, so that a webhook is judged even if a fault drops it.
    await inspectWebhook(input, tx);
    return;
  }
  const { apiKey, requestsPerSecond } = settings.of(tx.sandbox);
  if (!sameText(bearerOf(request), apiKey)) {
    const problem = `The API key is ${bearerOf(request) ? 'not known' : 'missing'}.`;
    throw breach(request, rules.eventAuthorised, 401, problem);
  }
  request.checks.push({ rule: rules.eventAuthorised });
  if (requestsPerSecond !== undefined) await limitRate(tx, requestsPerSecond);
}

function checkSignature(request: ApiRequest, tx: Transaction): void {
  const { adapterSlug, secret } = settings.of(tx.sandbox);
  const { headers, body, rawBodies, pathParams } = request;
  if (pathParams.slug !== adapterSlug) {
    throw breach(
      request,
      rules.webhookValid,
      404,
      `No adapter has the slug "${pathParams.slug ?? ''}".`,
      { advice: "Put the sandbox's ucrm.adapterSlug in the webhook's path." },
    );
  }
  const { 'x-ucrm-timestamp': timestamp = '', 'x-ucrm-signature': signature = '' } = headers;
  const untimely = timestampProblem('X-UCRM-Timestamp', timestamp, WINDOW_SECONDS);
  if (untimely) {
    throw breach(request, rules.webhookSigned, 401, untimely, { advice: TIMESTAMP_ADVICE });
  }
  const given = signature.replace(/^v1=/, '').toLowerCase();
  if (!rawBodies.some((bytes) => sameText(given, sign(timestamp, bytes, secret)))) {
    const detail = `the string to sign is ${timestamp}.${body.toString()}`;
    throw breach(
      request,
      rules.webhookSigned,
      401,
      `X-UCRM-Signature ${signature ? 'does not match the request' : 'is missing'}.`,
      { detail },
    );
  }
  request.checks.push({ rule: rules.webhookSigned });
}

async function inspectWebhook(
  { request, json, grant }: UcrmRequest,
  tx: Transaction,
): Promise<void> {
  const violation = json === undefined ? NOT_JSON : apiSpec.checkBody(request.operationId, json);
  if (violation) {
    throw breach(
      request,
      rules.webhookValid,
      422,
      `The webhook is invalid: ${violation.message}.`,
      {
        field: violation.field,
        advice: violation.field === 'grant_id' ? KEEP_GRANT_ID : undefined,
      },
    );
  }
  const webhook = json as ApiSchemas['BonusEvent'];
  if (grant && grant.id !== webhook.grant_id) {
    const problem = `The webhook names the grant ${webhook.grant_id}, but its bonus came from ${grant.id}.`;
    throw breach(request, rules.webhookValid, 404, problem, { advice: KEEP_GRANT_ID });
  }
  request.checks.push({ rule: rules.webhookValid });
  if (grant) request.checks.push(...(await witnessWebhook(tx, grant, webhook)));
}

async function limitRate(tx: Transaction, limit: number): Promise<void> {
  const second = Math.floor(Date.now() / 1000);
  const window = await tx.records.get(rateWindows, 'events');
  const requests = window?.second === second ? window.requests + 1 : 1;
  if (requests > limit) throw new Refusal(failure(429, `The limit is ${limit} requests a second.`));
  await tx.records.put(rateWindows, 'events', { second, requests });
}
