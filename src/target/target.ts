import { LOOPBACK, type Config } from '../core/config/config.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import type { Restart } from '../runner/crashes/restarter.js';
import { runCommand } from '../runner/crashes/run-command.js';
import { DEFAULT_SANDBOX } from '../server/sandboxes/sandbox-directory.js';
import { startService } from '../server/start-service.js';
import { builtInSettings } from './example-config.js';
import {
  startReferenceWallet,
  type ReferenceWalletOptions,
  type StartWallet,
} from './reference-wallet.js';
import { needsRestart, startRestartable } from './restartable-wallet.js';

/** Running simulators, and a sandbox of theirs that points at a wallet. */
export interface Target {
  url: string;
  sandbox: Sandbox;
  /** The wallet is the built-in reference wallet. */
  isBuiltIn?: boolean;
  restart?: Restart;
  close(): Promise<void>;
}

export async function openConfigured({
  network,
  sandbox: settings,
  restart,
}: Config): Promise<Target> {
  const service = await startService(network);
  return {
    ...service,
    sandbox: await service.sandboxes.add(DEFAULT_SANDBOX, settings),
    restart: restart && { run: () => runCommand(restart), timeoutMs: restart.timeoutMs },
  };
}

/** The simulators and the reference wallet, on free ports. */
export async function openReference(
  options: Omit<ReferenceWalletOptions, 'port'> = {},
  start?: StartWallet,
): Promise<Target> {
  const service = await startService({ host: LOOPBACK, port: 0 });
  try {
    const startAt = (place: { port: number; db?: string }) =>
      startReferenceWallet(builtInSettings(), service.url, { ...options, ...place }, start);
    const wallet = (await needsRestart([options.defect ?? []].flat()))
      ? await startRestartable(startAt)
      : { ...(await startAt({ port: 0 })), restart: undefined };
    const sandbox = await service.sandboxes.add(DEFAULT_SANDBOX, builtInSettings(wallet.url));
    const close = async () => {
      await wallet.close();
      await service.close();
    };
    return { url: service.url, sandbox, isBuiltIn: true, restart: wallet.restart, close };
  } catch (error) {
    await service.close();
    throw error;
  }
}
