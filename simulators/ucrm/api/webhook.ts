import type { Handler } from '../../../src/core/provider/api.js';
import { receiveWebhook } from '../receive-webhook.js';
import type { ApiSchemas } from '../specs.js';
import type { UcrmRequest } from './read-request.js';
import { failure } from './replies.js';

export const receiveBonusEvent: Handler<UcrmRequest> = async ({ json }, tx) => {
  const receipt = await receiveWebhook(tx, json as ApiSchemas['BonusEvent']);
  return receipt ? { status: 200, json: receipt } : failure(404, 'There is no such grant.');
};
