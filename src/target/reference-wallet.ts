import { InputError, messageOf } from '../core/errors.js';
import type { SandboxSettings } from '../core/sandbox/settings.js';
import type { RunningWallet, WalletOptions } from '../wallet/start-wallet.js';

export type ReferenceWalletOptions = Omit<WalletOptions, 'settings'>;

export type StartWallet = (options: WalletOptions) => Promise<RunningWallet>;

const inThisProcess: StartWallet = async (options) =>
  (await import('../wallet/start-wallet.js')).startWallet(options);

/** Starts the reference wallet with a sandbox's credentials. */
export async function startReferenceWallet(
  { hooks, providers }: SandboxSettings,
  simulatorUrl: string,
  options: ReferenceWalletOptions,
  start: StartWallet = inThisProcess,
): Promise<RunningWallet> {
  // The wallet's settings are shaped as the config's sections are.
  const settings = {
    ...providers,
    simulatorUrl,
    hooks: hooks?.token === undefined ? undefined : { token: hooks.token },
  };
  try {
    return await start({ ...options, settings });
  } catch (error) {
    throw new InputError(`Cannot start the reference wallet: ${messageOf(error)}`);
  }
}
