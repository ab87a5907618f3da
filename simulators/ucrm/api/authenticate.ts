import { sameText } from '../../../src/core/http/same-text.js';
import { Refusal, type ApiRequest } from '../../../src/core/provider/api.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { witnessWebhook } from '../judging/witness-webhook.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { sign } from '../signing.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { rateWindows } from '../state.js';
import type { UcrmRequest } from './read-request.js';
import { breach, failure } from './replies.js';

const WINDOW_SECONDS = 300;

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
    throw breach(request, rules.eventAuthorised, 401, 'The API key is missing, or is not known.');
  }
  request.checks.push({ rule: rules.eventAuthorised });
  if (requestsPerSecond !== undefined) await limitRate(tx, requestsPerSecond);
}

function checkSignature(request: ApiRequest, tx: Transaction): void {
  const { adapterSlug, secret } = settings.of(tx.sandbox);
  const { headers, body, pathParams } = request;
  if (pathParams.slug !== adapterSlug) {
    throw breach(
      request,
      rules.webhookValid,
      404,
      `No adapter has the slug "${pathParams.slug ?? ''}".`,
    );
  }
  const { 'x-ucrm-timestamp': timestamp = '', 'x-ucrm-signature': signature = '' } = headers;
  if (
    !/^\d+$/.test(timestamp) ||
    Math.abs(Date.now() / 1000 - Number(timestamp)) > WINDOW_SECONDS
  ) {
    const problem = `X-UCRM-Timestamp must be Unix seconds, within ${WINDOW_SECONDS} of now.`;
    throw breach(request, rules.webhookSigned, 401, problem);
  }
  if (!sameText(signature.replace(/^v1=/, '').toLowerCase(), sign(timestamp, body, secret))) {
    const detail = `the string to sign is ${timestamp}.${body.toString()}`;
    throw breach(
      request,
      rules.webhookSigned,
      401,
      'X-UCRM-Signature does not match the request.',
      { detail },
    );
  }
  request.checks.push({ rule: rules.webhookSigned });
}

async function inspectWebhook(
  { request, json, grant }: UcrmRequest,
  tx: Transaction,
): Promise<void> {
  const violation = apiSpec.checkBody(request.operationId, json);
  if (violation) {
    throw breach(
      request,
      rules.webhookValid,
      422,
      `The webhook is invalid: ${violation.message}.`,
      violation,
    );
  }
  const webhook = json as ApiSchemas['BonusEvent'];
  if (grant && grant.id !== webhook.grant_id) {
    const problem = `The webhook names the grant ${webhook.grant_id}, but its bonus came from ${grant.id}.`;
    throw breach(request, rules.webhookValid, 404, problem);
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
