import { Refusal, type Handler, type Violation } from '../../../src/core/index.js';
import { checkIdentification } from '../players/check-identification.js';
import { identify } from '../players/identify.js';
import { receiveKycWebhook } from '../players/receive-kyc-webhook.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import type { UcrmRequest } from './read-request.js';
import { breach, failure, NOT_JSON } from './replies.js';

export const identifyPlayer: Handler<UcrmRequest> = async (input, tx) => {
  requireValid(input, 'identify call', checkIdentification);
  const result = await identify(tx, input.json as ApiSchemas['Identification']);
  if ('player_id' in result) return { status: 200, json: { data: result } };
  return failure(409, 'These details belong to more than one player.', {
    candidate_ids: result.candidateIds,
  });
};

export const receiveKycEvent: Handler<UcrmRequest> = async (input, tx) => {
  const { kycModel } = settings.of(tx.sandbox);
  if (kycModel === 'crm_owns' || kycModel === 'none') {
    throw new Refusal(
      failure(403, `A tenant whose KYC model is ${kycModel} takes no KYC webhook.`),
    );
  }
  requireValid(input, 'webhook', (json) => apiSpec.checkSchema('KycWebhook', json));
  return { status: 200, json: await receiveKycWebhook(tx, input.json as ApiSchemas['KycWebhook']) };
};

function requireValid(
  { request, json }: UcrmRequest,
  noun: string,
  check: (json: unknown) => Violation | undefined,
): void {
  const rule = rules.playerDetailsValid;
  const violation = json === undefined ? NOT_JSON : check(json);
  if (violation) {
    const { field, message } = violation;
    throw breach(request, rule, 422, `The ${noun} is invalid: ${message}.`, { field });
  }
  request.checks.push({ rule });
}
