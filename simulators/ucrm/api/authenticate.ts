import { Refusal, sameText, type ApiRequest, type Transaction } from '../../../src/core/index.js';
import { admitCall } from '../../common/rate-limit.js';
import { witnessRefusedEvent } from '../judging/witness-events.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { recentCalls } from '../state.js';
import { checkSender } from './check-sender.js';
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
  if (request.operationId === 'receiveKycEvent') {
    const { check, refusal } = checkSender(request, tx.sandbox);
    request.checks.push(check);
    if (refusal) throw new Refusal(refusal);
    return;
  }
  const { apiKey, requestsPerSecond = 0 } = settings.of(tx.sandbox);
  if (!sameText(bearerOf(request), apiKey)) {
    const problem = `The API key is ${bearerOf(request) ? 'not known' : 'missing'}.`;
    if (request.operationId !== 'identifyPlayer') witnessRefusedEvent(tx);
    throw breach(request, rules.eventAuthorised, 401, problem);
  }
  request.checks.push({ rule: rules.eventAuthorised });
  if (!(await admitCall(tx, recentCalls, requestsPerSecond))) {
    throw new Refusal(failure(429, `The limit is ${requestsPerSecond} requests a second.`));
  }
}
