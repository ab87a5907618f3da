import type { Api } from '../../../src/core/index.js';
import { apiSpec } from '../specs.js';
import { authenticate } from './authenticate.js';
import { catalogueHandlers } from './catalogue.js';
import { freespinHandlers } from './freespins.js';
import { launchHandlers } from './launch.js';
import { limitHandlers } from './limits.js';
import { readRequest, type SlotegratorRequest } from './read-request.js';
import { failure } from './replies.js';
import { voucherHandlers } from './vouchers.js';

export const api: Api<SlotegratorRequest> = {
  spec: apiSpec,
  basePath: '/api/index.php/v1',
  handlers: {
    ...catalogueHandlers,
    ...launchHandlers,
    ...limitHandlers,
    ...freespinHandlers,
    ...voucherHandlers,
  },
  credential: ({ headers }) => headers['x-merchant-id'],
  read: readRequest,
  authenticate,
  error: failure,
};
