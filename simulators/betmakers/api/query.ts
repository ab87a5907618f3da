import type { Handler } from '../../../src/core/index.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import type { BetMakersRequest } from './read-request.js';
import { queryFailure } from './replies.js';

export const query: Handler<BetMakersRequest> = ({ fields }) => {
  const violation = apiSpec.checkBody('query', fields);
  if (violation) {
    return queryFailure(400, 'BAD_REQUEST', `Send JSON with a query: ${violation.message}.`);
  }
  // The executor is large, so it is loaded when the first query comes.
  return async (scope) =>
    (await import('./run-query.js')).runQuery(scope, fields as ApiSchemas['QueryRequest']);
};
