import { providers } from '../../simulators/index.js';
import type { Network } from '../core/config/config.js';
import { HttpClient } from '../core/http/http-client.js';
import { openDatabase } from '../core/store/open-database.js';
import { listen } from './listen.js';
import { providerRoutes } from './provider-routes.js';
import { SandboxDirectory } from './sandbox-directory.js';
import { startUpkeep } from './start-upkeep.js';

export interface Service {
  /** Where this machine reaches it. */
  url: string;
  sandboxes: SandboxDirectory;
  close(): Promise<void>;
}

/** Starts the simulators, with no sandbox yet: a wallet may need the URL before it can be named. */
export async function startService(network: Network): Promise<Service> {
  const database = await openDatabase();
  const { server, url } = await listen(network).catch(async (error: unknown) => {
    await database.close();
    throw error;
  });
  const http = new HttpClient(network.outbound);
  const publicUrl = (network.publicUrl ?? url).replace(/\/$/, '');
  const secrets = Object.values(network.outbound?.headers ?? {});
  const sandboxes = new SandboxDirectory({ database, http, providers, publicUrl, secrets });
  const reportError = (error: unknown) => console.error(error);
  server.on('request', providerRoutes(providers, sandboxes, reportError));
  const stopUpkeep = startUpkeep(sandboxes, reportError);

  return {
    url,
    sandboxes,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      await stopUpkeep();
      server.closeAllConnections();
      await closed;
      await http.close();
      await database.close();
    },
  };
}
