import { existsSync } from 'node:fs';
import { providers } from '../../simulators/index.js';
import { DEFAULT_CONFIG_FILE, type Config } from '../core/config/config.js';
import { loadConfig } from '../core/config/load-config.js';

const USUAL_FILES = [DEFAULT_CONFIG_FILE, 'wagersim.yml'];

/** The config that is named, or the default file if it is there. `selected` is `--provider`. */
export function findConfig(named: string | undefined, selected?: string[]): Config | undefined {
  const file = named ?? USUAL_FILES.find((usual) => existsSync(usual));
  return file === undefined ? undefined : loadConfig(file, providers, selected);
}
