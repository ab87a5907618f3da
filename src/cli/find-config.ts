import { existsSync } from 'node:fs';
import { providers } from '../../simulators/index.js';
import { DEFAULT_CONFIG_FILE, DEFAULT_PORT, LOOPBACK, type Config } from '../core/config/config.js';
import { exampleSettings } from '../core/config/example-settings.js';
import { loadConfig } from '../core/config/load-config.js';
import { parseSettings } from '../core/sandbox/settings.js';

export const EXAMPLE_WALLET_ORIGIN = `http://${LOOPBACK}:3000`;

/** The config that is named, or the default file if it is there. */
export function findConfig(named: string | undefined): Config | undefined {
  if (named === undefined && !existsSync(DEFAULT_CONFIG_FILE)) return undefined;
  return loadConfig(named ?? DEFAULT_CONFIG_FILE, providers);
}

/** What `init` writes, and what `serve` and `wallet` use when there is no config. */
export function exampleConfig(walletOrigin = EXAMPLE_WALLET_ORIGIN): Config {
  return {
    network: { host: LOOPBACK, port: DEFAULT_PORT },
    sandbox: parseSettings(providers, exampleSettings(providers, walletOrigin)),
  };
}
