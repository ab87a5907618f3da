import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Restart } from '../runner/crashes/restarter.js';
import type { RunningWallet } from '../wallet/start-wallet.js';

const TIMEOUT_MS = 60_000;

/** Whether one of these defects of the reference wallet shows only after a restart. */
export async function needsRestart(defects: string[]): Promise<boolean> {
  if (defects.length === 0) return false;
  const { restartDefects } = await import('../wallet/defects/crashes.js');
  return restartDefects.some(({ name }) => defects.includes(name));
}

/** Starts a wallet on a scratch database, so that it can be stopped and started again. */
export async function startRestartable(
  start: (place: { port: number; db: string }) => Promise<RunningWallet>,
): Promise<RunningWallet & { restart: Restart }> {
  const folder = await mkdtemp(join(tmpdir(), 'wagersim-wallet-'));
  const db = join(folder, 'wallet.db');
  const removeFolder = () => rm(folder, { recursive: true, force: true });
  let wallet = await start({ port: 0, db }).catch(async (error: unknown) => {
    await removeFolder();
    throw error;
  });
  const { url } = wallet;
  const run = async () => {
    await wallet.close();
    wallet = await start({ port: Number(new URL(url).port), db });
  };
  return {
    url,
    restart: { run, timeoutMs: TIMEOUT_MS },
    close: () => wallet.close().finally(removeFolder),
  };
}
