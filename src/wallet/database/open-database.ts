import { Kysely, PostgresDialect, type Dialect } from 'kysely';
import { logFailure } from '../log-failure.js';
import type { Database, Tables } from './database.js';
import { migrate } from './migrate.js';

/** Opens a SQLite file or a `postgres://` URL, and brings its schema up to date. */
export async function openDatabase(location = ':memory:'): Promise<Database> {
  const engine = /^postgres(ql)?:\/\//.test(location) ? 'postgres' : 'sqlite';
  const dialect = await (engine === 'postgres' ? postgresDialect : sqliteDialect)(location);
  const database: Database = { sql: new Kysely<Tables>({ dialect }), engine };
  try {
    await migrate(database);
    return database;
  } catch (cause) {
    await database.sql.destroy();
    // A URL may hold a password.
    const name = engine === 'postgres' ? 'on PostgreSQL' : location;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`Cannot open the wallet's database ${name}: ${reason}`, { cause });
  }
}

async function sqliteDialect(path: string): Promise<Dialect> {
  const { createSqliteDialect } = await import('./sqlite-dialect.js');
  return createSqliteDialect(path);
}

async function postgresDialect(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({
    connectionString,
    max: 10,
    connectionTimeoutMillis: 10_000,
    statement_timeout: 30_000,
  });
  // A connection that breaks must not end the process. If it is in use, its query fails too.
  pool.on('connect', (client) => client.on('error', () => undefined));
  pool.on('error', logFailure);
  return new PostgresDialect({ pool });
}
