import { existsSync } from 'node:fs';
import { providers } from '../../simulators/index.js';
import { DEFAULT_CONFIG_FILE, type Config } from '../core/config/config.js';
import { loadConfig } from '../core/config/load-config.js';

/** The config that is named, or the default file if it is there. */
export function findConfig(named: string | undefined): Config | undefined {
  if (named === undefined && !existsSync(DEFAULT_CONFIG_FILE)) return undefined;
  return loadConfig(named ?? DEFAULT_CONFIG_FILE, providers);
}
