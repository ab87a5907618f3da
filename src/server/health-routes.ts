import { setTimeout as sleep } from 'node:timers/promises';
import { HttpError, shuttingDown } from './http-error.js';
import type { Route, ServiceContext } from './route.js';
import { touchProcess } from './upkeep/processes.js';

const PATIENCE_MS = 2000;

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
      if (service.stopping.aborted) throw shuttingDown();
      await checkDatabase(service);
      return { status: 200, json: { status: 'ok' } };
    },
  },
];

/** By a write, since a database that is full, locked or read-only can still be read. */
async function checkDatabase({ database, sandboxes }: ServiceContext): Promise<void> {
  const written = touchProcess(database, sandboxes.host.processId).then(() => true);
  if (await Promise.race([written, sleep(PATIENCE_MS, false, { ref: false })])) return;
  throw new HttpError(503, `The simulator's database took no write within ${PATIENCE_MS} ms.`);
}
