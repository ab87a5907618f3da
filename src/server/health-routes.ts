import { HttpError } from './http-error.js';
import type { Route } from './route.js';

/** For probes, which carry no token. */
export const healthRoutes: Route[] = [
  {
    method: 'GET',
    path: '/_sim/health',
    access: 'public',
    answer: () => Promise.resolve({ status: 200, json: { status: 'ok' } }),
  },
  {
    method: 'GET',
    path: '/_sim/ready',
    access: 'public',
    async answer({ service }) {
      if (service.stopping.aborted) throw new HttpError(503, 'The service is shutting down.');
      // On PostgreSQL, this asks the database.
      await service.sandboxes.all();
      return { status: 200, json: { status: 'ok' } };
    },
  },
];
