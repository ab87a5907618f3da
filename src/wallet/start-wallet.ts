import { setMaxListeners } from 'node:events';
import { findAlterations } from './alterations/wallet-variant.js';
import { assembleWallet } from './assemble-wallet.js';
import { openDatabase } from './database/open-database.js';
import { refuseContradictions } from './defects/contradictions.js';
import { defects } from './defects/index.js';
import { listen, type Certificate } from './http/listen.js';
import { createLedger } from './ledger/ledger.js';
import type { BackgroundTask } from './start-background-task.js';
import { variations } from './variations/index.js';
import type { WalletSettings } from './wallet-settings.js';

export interface WalletOptions {
  /** Loopback by default. */
  host?: string;
  /** 0 takes a free port. */
  port: number;
  /** A SQLite file or a `postgres://` URL. In memory when absent. */
  db?: string;
  /** Listen with HTTPS. */
  tls?: Certificate;
  settings: WalletSettings;
  /** The name of a bug to build in, or of several. */
  defect?: string | string[];
  /** The name of another correct way to answer. */
  variation?: string;
}

export interface RunningWallet {
  url: string;
  /** Answers the calls in progress, then releases the port and the database. */
  close(): Promise<void>;
}

/**
 * Starts the reference wallet.
 *
 * @example
 * const wallet = await startWallet({ port: 0, settings: { simulatorUrl, hooks: { token } } });
 * await fetch(`${wallet.url}/health`);
 * await wallet.close();
 */
export async function startWallet(options: WalletOptions): Promise<RunningWallet> {
  const { defect = [], variation = [] } = options;
  const alterations = [
    ...findAlterations('variation', variations, [variation].flat()),
    ...findAlterations('defect', defects, [defect].flat()),
  ];
  refuseContradictions([defect].flat());
  const database = await openDatabase(options.db);
  const tasks: BackgroundTask[] = [];
  const closing = new AbortController();
  // Any number of calls may wait on it.
  setMaxListeners(0, closing.signal);
  async function release() {
    await Promise.all(tasks.map((task) => task.stop()));
    closing.abort();
    await database.sql.destroy();
  }
  try {
    const foundation = {
      settings: options.settings,
      database,
      ledger: createLedger(database),
      closed: closing.signal,
    };
    const app = await assembleWallet(foundation, alterations, tasks);
    const server = await listen(app, options.host ?? '127.0.0.1', options.port, options.tls);
    return {
      url: server.url,
      async close() {
        await server.close();
        await release();
      },
    };
  } catch (error) {
    await release();
    throw error;
  }
}
