import { InputError, messageOf } from '../core/errors.js';
import * as store from '../core/store/backup.js';
import { databaseLocation } from './database-location.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { findConfig } from './find-config.js';

interface Options {
  config?: string;
  db?: string;
}

export function backUp(options: Options, file: string): ExitStatus {
  const database = sqliteFileOf(options, 'pg_dump');
  explaining(`Cannot back up ${database}`, () => store.backUp(database, file));
  console.log(`${file} is a backup of ${database}. It holds credentials, so keep it private.`);
  return EXIT.nothingFailed;
}

export function restore(options: Options, file: string): ExitStatus {
  const database = sqliteFileOf(options, 'pg_restore');
  const kept = explaining(`Cannot restore ${database} from ${file}`, () =>
    store.restore(file, database),
  );
  console.log(`${database} has been restored from ${file}.`);
  if (kept !== undefined) console.log(`The database that it replaced is kept as ${kept}.`);
  return EXIT.nothingFailed;
}

function sqliteFileOf({ config, db }: Options, postgresTool: string): string {
  const location = databaseLocation(db, db === undefined ? findConfig(config) : undefined);
  if (!/^\w{2,}:\/\/|^:memory:$/.test(location)) return location;
  throw new InputError(`This command is for a SQLite file. On PostgreSQL, use ${postgresTool}.`);
}

function explaining<Result>(what: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${what}: ${messageOf(error)}.`);
  }
}
