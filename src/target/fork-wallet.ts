import { fork } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../core/package-path.js';
import type { RunningWallet, WalletOptions } from '../wallet/start-wallet.js';
import type { WalletProcessReply } from './wallet-process.js';

/** Starts an in-memory reference wallet in a child process, which ends with this one. */
export async function forkWallet(options: WalletOptions): Promise<RunningWallet> {
  const child = fork(packagePath('dist/wallet-process.js'), { execArgv: [] });
  const exited = once(child, 'exit');
  const close = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  child.send(options);
  const [reply] = (await Promise.race([
    once(child, 'message'),
    exited.then(() => [{ problem: 'its process ended.' }]),
  ])) as [WalletProcessReply];
  if ('url' in reply) return { url: reply.url, close };
  await close();
  throw new Error(reply.problem);
}
