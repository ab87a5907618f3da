import type { Database } from './database.js';
import { migrate } from './migrations.js';
import { SqliteDatabase } from './sqlite-database.js';

/** Opens the store, in memory unless a file is named, and brings its format up to date. */
export async function openDatabase(location = ':memory:'): Promise<Database> {
  const database = new SqliteDatabase(location);
  await migrate(database);
  return database;
}
