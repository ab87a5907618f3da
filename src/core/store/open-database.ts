import { InputError, messageOf } from '../errors.js';
import type { Database } from './database.js';
import { migrate } from './migrations.js';
import { IN_MEMORY, SqliteDatabase } from './sqlite-database.js';

/** Opens a SQLite file or a `postgres://` URL, brings its format up to date, and runs `prepare`. */
export async function openDatabase(
  location = IN_MEMORY,
  prepare?: (database: Database) => Promise<void>,
): Promise<Database> {
  const scheme = /^(\w{2,}):\/\//.exec(location)?.[1];
  if (scheme !== undefined && !['postgres', 'postgresql'].includes(scheme)) {
    throw new InputError(`Cannot open a ${scheme}:// database. Give a file or a postgres:// URL.`);
  }
  let database: Database | undefined;
  try {
    database = scheme
      ? new (await import('./postgres-database.js')).PostgresDatabase(location)
      : new SqliteDatabase(location);
    await migrate(database);
    await prepare?.(database);
    return database;
  } catch (error) {
    await database?.close();
    // A URL may hold a password.
    const name = scheme ? 'on PostgreSQL' : location;
    throw new InputError(`Cannot open the database ${name}: ${messageOf(error)}.`);
  }
}
