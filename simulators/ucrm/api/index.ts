import type { Api } from '../../../src/core/index.js';
import { statusAfter } from '../life-cycle.js';
import { kycSteps } from '../players/receive-kyc-webhook.js';
import { apiSpec, eventSchemas } from '../specs.js';
import { authenticate, bearerOf } from './authenticate.js';
import { ingestBatch, ingestEvent } from './events.js';
import { identifyPlayer, receiveKycEvent } from './players.js';
import { readRequest, type UcrmRequest } from './read-request.js';
import { failure } from './replies.js';
import { receiveBonusEvent } from './webhook.js';

export const api: Api<UcrmRequest> = {
  spec: apiSpec,
  basePath: '/v1',
  events: [
    ...Object.keys(statusAfter),
    ...Object.keys(kycSteps),
    ...eventSchemas.keys(),
    'custom_*',
  ],
  handlers: { ingestEvent, ingestBatch, identifyPlayer, receiveBonusEvent, receiveKycEvent },
  credential(request) {
    const { slug } = request.pathParams;
    return slug === undefined ? `key ${bearerOf(request)}` : `slug ${slug}`;
  },
  read: readRequest,
  authenticate,
  error: failure,
};
