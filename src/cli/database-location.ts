import type { Config } from '../core/config/config.js';
import { text } from '../core/input/fields.js';
import { parseFlag } from './parse-flag.js';

const DEFAULT_DATABASE = 'wagersim.db';

/** The service's database: by the flag, the variable or the config, in that order. */
export function databaseLocation(flag: string | undefined, config: Config | undefined): string {
  const location = flag ?? (process.env.WAGERSIM_DB || config?.service?.db) ?? DEFAULT_DATABASE;
  return parseFlag('--db', text, location);
}
