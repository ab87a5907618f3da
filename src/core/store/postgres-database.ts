import pg from 'pg';
import { messageOf } from '../errors.js';
import { CommitQueue, type Batch } from './commit-queue.js';
import { DatabaseUnavailable, type Database, type Sql, type SqlValue } from './database.js';

// PostgreSQL slows down beyond 64 savepoints in one transaction.
const MOST_PER_COMMIT = 32;
const MOST_CONNECTIONS = 10;
const CONNECT_TIMEOUT_MS = 5000;
const SLOWEST_STATEMENT_MS = 30_000;
// The classes of error in which the server, rather than the statement, is at fault.
const OUTAGE = /^(08|53|57|25P03)/;

/** A pool of connections. A lock is an advisory one, and so holds across replicas. */
export class PostgresDatabase implements Database {
  readonly dialect = 'postgres';
  private readonly pool: pg.Pool;
  /** By lock, so that a busy sandbox takes up one connection and not all of them. */
  private readonly queues = new Map<string, CommitQueue>();

  constructor(connectionString: string) {
    const types = new pg.TypeOverrides();
    // Cursors, counts and times in milliseconds all fit a number.
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.pool = new pg.Pool({
      connectionString,
      types,
      max: MOST_CONNECTIONS,
      keepAlive: true,
      fallback_application_name: 'wagersim',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      statement_timeout: SLOWEST_STATEMENT_MS,
      query_timeout: SLOWEST_STATEMENT_MS + CONNECT_TIMEOUT_MS,
      // A replica that hangs must not keep its sandbox locked.
      idle_in_transaction_session_timeout: SLOWEST_STATEMENT_MS / 2,
    });
    // The pool replaces a broken connection. If one is in use, its query fails too.
    this.pool.on('connect', (client) => client.on('error', () => undefined));
    this.pool.on('error', () => undefined);
  }

  transact<Result>(lock: string, work: (sql: Sql) => Promise<Result>): Promise<Result> {
    let queue = this.queues.get(lock);
    if (!queue) {
      const forget = () => this.queues.delete(lock);
      queue = new CommitQueue((all) => this.inTransaction(lock, all), MOST_PER_COMMIT, forget);
      this.queues.set(lock, queue);
    }
    return queue.add(work);
  }

  read<Row>(text: string, values?: SqlValue[]): Promise<Row[]> {
    return sqlOn(this.pool).rows(text, values);
  }

  async close(): Promise<void> {
    for (const queue of [...this.queues.values()]) await queue.committing;
    await this.pool.end();
  }

  private async inTransaction(lock: string, work: (batch: Batch) => Promise<void>): Promise<void> {
    const client = await this.pool.connect().catch((error: unknown) => {
      throw new DatabaseUnavailable(messageOf(error), { cause: error });
    });
    const key = `hashtextextended(current_schema() || ${pg.escapeLiteral(` wagersim ${lock}`)}, 0)`;
    let broken = false;
    try {
      // At a stricter level, the snapshot would be taken before the lock is.
      await client
        .query(`BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(${key})`)
        .catch(classify);
      const sql = sqlOn(client);
      await work({
        sql,
        mark: () => sql.run('SAVEPOINT job'),
        undo: () => sql.run('ROLLBACK TO job'),
      });
      const { command } = await client.query('COMMIT').catch(classify);
      if (command !== 'COMMIT') throw new Error('PostgreSQL rolled the transaction back.');
    } catch (error) {
      broken = error instanceof DatabaseUnavailable;
      if (!broken) await client.query('ROLLBACK').catch(() => (broken = true));
      throw error;
    } finally {
      client.release(broken);
    }
  }
}

function sqlOn(client: pg.Pool | pg.PoolClient): Sql {
  const query = (text: string, values?: SqlValue[]) => {
    let count = 0;
    const numbered = text.replaceAll('?', () => `$${++count}`);
    return client.query(numbered, values).catch(classify);
  };
  return {
    rows: async <Row>(text: string, values?: SqlValue[]) =>
      (await query(text, values)).rows as Row[],
    row: async <Row>(text: string, values?: SqlValue[]) =>
      (await query(text, values)).rows[0] as Row | undefined,
    run: async (text, values) => (await query(text, values)).rowCount ?? 0,
    emptiness: new Map(),
  };
}

function classify(error: unknown): never {
  if (error instanceof pg.DatabaseError && !OUTAGE.test(error.code ?? '')) throw error;
  throw new DatabaseUnavailable(messageOf(error), { cause: error });
}
