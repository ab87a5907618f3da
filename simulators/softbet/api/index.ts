import type { Api } from '../../../src/core/index.js';
import { exclude, exclusionOf } from '../exclusions.js';
import { prefixOf } from '../settings.js';
import { apiSpec } from '../specs.js';
import { authenticate } from './authenticate.js';
import { campaignOperations } from './campaigns.js';
import { catalogueOperations } from './catalogue.js';
import { launchOperations } from './launch.js';
import { toHandlers } from './operations.js';
import { passThroughOperations } from './pass-through.js';
import { readRequest, type SoftBetRequest } from './read-request.js';
import { failure } from './replies.js';

const serverCodes: Record<number, string> = {
  400: 'invalid_body',
  404: 'not_found',
  405: 'method_not_allowed',
  413: 'payload_too_large',
  415: 'invalid_body',
  429: 'rate_limited',
  502: 'sg_upstream_error',
  504: 'sg_timeout',
};

export const api: Api<SoftBetRequest> = {
  spec: apiSpec,
  basePath: '/api/v1',
  handlers: toHandlers({
    ...catalogueOperations,
    ...passThroughOperations,
    ...launchOperations,
    ...campaignOperations,
    excludePlayer: (input, tx) => exclude(tx, input.player_id, input),
    readExclusion: (input, tx) => exclusionOf(tx, input.player_id),
    selfValidate: () => Promise.resolve({}),
  }),
  credential: ({ headers }) => headers['x-api-key'] && prefixOf(headers['x-api-key']),
  read: readRequest,
  authenticate,
  error: (status, message) => failure(status, serverCodes[status] ?? 'internal_error', message),
};
