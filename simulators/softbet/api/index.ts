import type { Api, Handler } from '../../../src/core/provider/api.js';
import { prefixOf } from '../settings.js';
import { apiSpec } from '../specs.js';
import { authenticate } from './authenticate.js';
import { launchGame } from './launch.js';
import { readRequest, type SoftBetRequest } from './read-request.js';
import { failure, success } from './replies.js';

const handlers: Record<string, Handler<SoftBetRequest>> = {
  selfValidate: () => success({}),
  launchGame,
};

const serverCodes: Record<number, string> = {
  400: 'invalid_body',
  404: 'not_found',
  413: 'payload_too_large',
  429: 'rate_limited',
};

export const api: Api<SoftBetRequest> = {
  spec: apiSpec,
  basePath: '/api/v1',
  handlers,
  credential: ({ headers }) => headers['x-api-key'] && prefixOf(headers['x-api-key']),
  read(request) {
    const input = readRequest(request);
    return Promise.resolve({ input, subject: { playerId: input.fields.player_id } });
  },
  authenticate,
  error: (status, message) => failure(status, serverCodes[status] ?? 'internal_error', message),
};
