import { providers } from '../../simulators/index.js';
import { DEFAULT_PORT, LOOPBACK, type Config } from '../core/config/config.js';
import { exampleSettings } from '../core/config/example-settings.js';
import { parseSettings, type SandboxSettings } from '../core/sandbox/settings.js';

export const EXAMPLE_WALLET_ORIGIN = `http://${LOOPBACK}:3000`;

/** What `init` writes, and what `serve` and `wallet` use when there is no config. */
export function exampleConfig(walletOrigin = EXAMPLE_WALLET_ORIGIN): Config {
  return {
    network: { host: LOOPBACK, port: DEFAULT_PORT },
    sandbox: parseSettings(providers, exampleSettings(providers, walletOrigin)),
  };
}

/** For the built-in wallet, which is also given the credentials that a user's may do without. */
export function builtInSettings(walletOrigin = EXAMPLE_WALLET_ORIGIN): SandboxSettings {
  const { ucrm, ...others } = exampleSettings(providers, walletOrigin);
  const withToken = { ...(ucrm as object), adapterToken: 'adapter_token_example' };
  return parseSettings(providers, { ...others, ucrm: withToken });
}
