import {
  isBroken,
  Refusal,
  ROOT_SCOPE,
  type ApiReply,
  type Check,
  type Transaction,
} from '../../../src/core/index.js';
import { blame } from '../judging/causes.js';
import { blameInvalid, checkComplete, WRONG_GRANT_ID } from '../judging/check-webhook-form.js';
import { witnessWebhook } from '../judging/witness-webhook.js';
import { learnedIn } from '../learned.js';
import { rules } from '../rules.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { understandWebhook } from '../understand-webhook.js';
import { checkSender } from './check-sender.js';
import type { UcrmRequest } from './read-request.js';
import { failure, NOT_JSON } from './replies.js';

/**
 * Judges a bonus's webhook, and throws UCRM's refusal if there is one. In a scenario a refused
 * webhook is witnessed all the same, so that its fault is one finding and no wait for it is in vain.
 */
export async function inspectWebhook(input: UcrmRequest, tx: Transaction): Promise<void> {
  const { request, json, grant } = input;
  const inScenario = tx.scopeId !== ROOT_SCOPE;
  const sender = checkSender(request, tx.sandbox);
  request.checks.push(sender.check);
  if (sender.refusal && !inScenario) throw new Refusal(sender.refusal);

  const form = checkForm(input);
  const refusal = sender.refusal ?? form.refusal;
  request.checks.push(...form.checks);
  if (form.checks.some(({ kind }) => kind === WRONG_GRANT_ID.kind)) {
    learnedIn(tx.sandbox.scope(tx.scopeId)).grantsUnnamed = true;
  }
  if (grant && (inScenario || !refusal)) {
    const signedAt = request.headers['x-ucrm-timestamp'];
    const checks = await witnessWebhook(
      tx,
      grant,
      understandWebhook(json),
      sender.refusal ? undefined : signedAt,
    );
    request.checks.push(...checks);
    const isDropped = checks.some((one) => one.rule === rules.webhookIdUnique && isBroken(one));
    // UCRM's view of the grant is no longer the one that a scenario spells out.
    if (inScenario && (refusal ?? isDropped)) {
      tx.sandbox.scope(tx.scopeId).accountOf(grant.playerId, grant.call.player.currency).diverged =
        true;
    }
  }
  if (refusal) throw new Refusal(refusal);
}

function checkForm({ request, json, grant }: UcrmRequest): { checks: Check[]; refusal?: ApiReply } {
  const violation = json === undefined ? NOT_JSON : apiSpec.checkBody(request.operationId, json);
  if (violation) {
    const check = blameInvalid(json, understandWebhook(json), violation);
    const details = violation.field ? { field: violation.field } : undefined;
    return { checks: [check], refusal: failure(422, check.problem ?? '', details) };
  }
  const webhook = json as ApiSchemas['BonusEvent'];
  if (grant && grant.id !== webhook.grant_id) {
    const problem = `The webhook names the grant ${webhook.grant_id}, but its bonus came from ${grant.id}.`;
    return {
      checks: [blame(rules.webhookValid, problem, WRONG_GRANT_ID)],
      refusal: failure(404, problem),
    };
  }
  return { checks: [{ rule: rules.webhookValid }, checkComplete(webhook)] };
}
