import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { providers as shippedProviders } from '../../simulators/index.js';
import { retentionSchema, type Network, type Retention } from '../core/config/config.js';
import { InputError } from '../core/errors.js';
import { isLoopback } from '../core/http/is-loopback.js';
import type { Provider } from '../core/provider/provider.js';
import type { SandboxSettings } from '../core/sandbox/settings.js';
import { DatabaseUnavailable } from '../core/store/database.js';
import { openDatabase } from '../core/store/open-database.js';
import { listen, stopListening } from './listen.js';
import { errorsOnly, type Log } from './log.js';
import { mountService } from './mount-service.js';
import type { ServiceContext } from './route.js';
import { DEFAULT_SANDBOX, SandboxDirectory } from './sandboxes/sandbox-directory.js';
import { OutboundPolicy } from './sandboxes/outbound-policy.js';
import { enterProcess, leaveProcess } from './upkeep/processes.js';
import { startUpkeep } from './upkeep/start-upkeep.js';
import { WorkUnderWay } from './work-under-way.js';

const SHUTDOWN_GRACE_MS = 8000;
const LONGEST_WAIT_FOR_CALLS_MS = 60_000;

export interface ServiceOptions {
  /** The default sandbox. Without it, add one later: a wallet may need the service's URL first. */
  sandbox?: SandboxSettings;
  /** A SQLite file or a `postgres://` URL. In memory when absent. */
  db?: string;
  /** Serve the control API and the pages too. */
  control?: boolean;
  adminToken?: string;
  retention?: Partial<Retention>;
  log?: Log;
  /** By default the ones that wagersim ships. */
  providers?: readonly Provider[];
}

export interface Service {
  /** Where this machine reaches it. */
  url: string;
  sandboxes: SandboxDirectory;
  /** Stops the runs, lets the work under way end, and releases the port and the database. */
  close: () => Promise<void>;
}

export async function startService(
  network: Network,
  options: ServiceOptions = {},
): Promise<Service> {
  const { control = false, adminToken, log = errorsOnly, providers = shippedProviders } = options;
  if (control && adminToken === undefined && !isLoopback(network.host)) {
    throw new InputError(
      `Listening on ${network.host} would open the control API to others. Set an admin token: WAGERSIM_ADMIN_TOKEN, --admin-token, or \`adminToken\` in the config.`,
    );
  }
  const processId = randomUUID();
  const database = await openDatabase(options.db, (opened) => enterProcess(opened, processId));
  const { app, server, url } = await listen(network).catch(async (error: unknown) => {
    await database.close();
    throw error;
  });

  const publicUrl = (network.publicUrl ?? url).replace(/\/$/, '');
  const secrets = [...Object.values(network.outbound?.headers ?? {}), adminToken ?? ''];
  const host = { database, processId, providers, publicUrl, secrets };
  const sandboxes = new SandboxDirectory(host, new OutboundPolicy(network.outbound), log);
  const stopping = new AbortController();
  // Each stream and run listens for it.
  setMaxListeners(0, stopping.signal);
  const underWay = new WorkUnderWay();
  const service: ServiceContext = {
    database,
    sandboxes,
    adminToken,
    log,
    stopping: stopping.signal,
    underWay,
    playing: new Map(),
    retention: retentionSchema.parse(options.retention ?? {}),
  };
  // Requests that come meanwhile wait for this.
  const loaded = options.sandbox
    ? sandboxes.add(DEFAULT_SANDBOX, options.sandbox)
    : sandboxes.change(() => Promise.resolve());
  mountService(app, service, control);
  const upkeep = startUpkeep(service);

  const shutDown = async () => {
    stopping.abort();
    // The wallet may call in while it answers us, and while a run puts its balances back.
    const patienceMs = control ? LONGEST_WAIT_FOR_CALLS_MS : 0;
    await Promise.all(service.playing.values());
    await Promise.all([upkeep.stop(), underWay.ended(patienceMs)]);
    await stopListening(server, control ? SHUTDOWN_GRACE_MS : 0);
    await underWay.ended(patienceMs);
    await leaveProcess(database, processId);
    // In this order, a call that has to be cut is not journaled as the wallet's failure.
    await database.close();
    await sandboxes.close();
  };
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= shutDown());
  await loaded.catch(async (error: unknown) => {
    await close();
    if (!(error instanceof DatabaseUnavailable)) throw error;
    throw new InputError(`Cannot use the database: ${error.message}.`);
  });
  return { url, sandboxes, close };
}
