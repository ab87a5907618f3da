import type { Api, Handler } from '../../../src/core/provider/api.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { authenticate, issueToken } from './authenticate.js';
import { readRequest, type OfficeRequest } from './read-request.js';
import { queryFailure } from './replies.js';

const query: Handler<OfficeRequest> = ({ fields }) => {
  const violation = apiSpec.checkBody('query', fields);
  if (violation) {
    return queryFailure(400, 'BAD_REQUEST', `Send JSON with a query: ${violation.message}.`);
  }
  // The executor is large, so it is loaded when the first query comes.
  return async (scope) =>
    (await import('./run-query.js')).runQuery(scope, fields as ApiSchemas['QueryRequest']);
};

export const api: Api<OfficeRequest> = {
  spec: apiSpec,
  basePath: '/query',
  handlers: { issueToken, query },
  credential(request) {
    if (request.operationId !== 'issueToken') return request.headers['x-api-key'];
    const id = readRequest(request).fields?.client_id;
    return typeof id === 'string' ? id : undefined;
  },
  read: (request) => Promise.resolve({ input: readRequest(request), subject: {} }),
  authenticate,
  error: (status, message) =>
    queryFailure(status, status < 500 ? 'BAD_REQUEST' : 'INTERNAL_SERVER_ERROR', message),
};
