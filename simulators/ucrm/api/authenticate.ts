import { sameText } from '../../../src/core/http/same-text.js';
import { Refusal, type ApiRequest } from '../../../src/core/provider/api.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { witnessRefusedEvent } from '../judging/witness-events.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { rateWindows } from '../state.js';
import { inspectWebhook } from './inspect-webhook.js';
import type { UcrmRequest } from './read-request.js';
import { breach, failure } from './replies.js';

export function bearerOf({ headers }: ApiRequest): string {
  return /^Bearer +(.*)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
}

export async function authenticate(input: UcrmRequest, tx: Transaction): Promise<void> {
  const { request } = input;
  if (request.operationId === 'receiveBonusEvent') {
    // Here rather than in the handler, so that a webhook is judged even if a fault drops it.
    await inspectWebhook(input, tx);
    return;
  }
  const { apiKey, requestsPerSecond } = settings.of(tx.sandbox);
  if (!sameText(bearerOf(request), apiKey)) {
    const problem = `The API key is ${bearerOf(request) ? 'not known' : 'missing'}.`;
    witnessRefusedEvent(tx);
    throw breach(request, rules.eventAuthorised, 401, problem);
  }
  request.checks.push({ rule: rules.eventAuthorised });
  if (requestsPerSecond !== undefined) await limitRate(tx, requestsPerSecond);
}

async function limitRate(tx: Transaction, limit: number): Promise<void> {
  const second = Math.floor(Date.now() / 1000);
  const window = await tx.records.get(rateWindows, 'events');
  const requests = window?.second === second ? window.requests + 1 : 1;
  if (requests > limit) throw new Refusal(failure(429, `The limit is ${limit} requests a second.`));
  await tx.records.put(rateWindows, 'events', { second, requests });
}
