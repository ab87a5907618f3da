import { setTimeout as sleep } from 'node:timers/promises';
import type { Handler, Transaction } from '../../../src/core/index.js';
import { answeredGrants } from '../answered-grants.js';
import { receiveWebhook } from '../receive-webhook.js';
import type { ApiSchemas } from '../specs.js';
import { waitFor } from '../wait-for.js';
import type { UcrmRequest } from './read-request.js';
import { failure } from './replies.js';

const LONGEST_AUDIT_MS = 2000;

export const receiveBonusEvent: Handler<UcrmRequest> = ({ json, grant }, tx) => {
  const webhook = json as ApiSchemas['BonusEvent'];
  const answer = async (within: Transaction) => {
    const receipt = await receiveWebhook(within, webhook);
    return receipt ? { status: 200, json: receipt } : failure(404, 'There is no such grant.');
  };
  const outageMs = grant?.outage?.event === webhook.event ? (grant.outage.untilMs ?? 0) : 0;
  if (Date.now() < outageMs) {
    return async () => {
      // A timer may fire a little early, and the retry must not seem to have come during the outage.
      await sleep(outageMs - Date.now() + 5, undefined, { ref: false });
      return failure(503, 'This outage was injected.');
    };
  }
  const isSettled = () => !answeredGrants.has(webhook.grant_id);
  if (grant?.status !== 'requested' || isSettled()) return answer(tx);
  return async (scope) => {
    await waitFor(scope, LONGEST_AUDIT_MS, () => Promise.resolve(isSettled()));
    return scope.transact(answer);
  };
};
