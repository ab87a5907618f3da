import type { Api } from '../../../src/core/index.js';
import { apiSpec } from '../specs.js';
import { authenticate } from './authenticate.js';
import { query } from './query.js';
import { fieldsOf, readRequest, type BetMakersRequest } from './read-request.js';
import { queryFailure } from './replies.js';
import { issueToken } from './token.js';

export const api: Api<BetMakersRequest> = {
  spec: apiSpec,
  basePath: '/query',
  tokenPath: '/oauth2/token',
  handlers: { issueToken, query },
  credential(request) {
    if (request.operationId !== 'issueToken') return request.headers['x-api-key'];
    const id = fieldsOf(request)?.client_id;
    return typeof id === 'string' ? id : undefined;
  },
  read: readRequest,
  authenticate,
  error: (status, message) =>
    queryFailure(status, status < 500 ? 'BAD_REQUEST' : 'INTERNAL_SERVER_ERROR', message),
};
