import pg from 'pg';
import { messageOf } from '../errors.js';
import { CommitQueue } from './commit-queue.js';
import {
  DatabaseUnavailable,
  type Connection,
  type Database,
  type Sql,
  type SqlValue,
} from './database.js';

// PostgreSQL slows down beyond 64 savepoints in one transaction.
const MOST_PER_COMMIT = 64;
const MOST_ROWS_PER_INSERT = 500;
const MOST_CONNECTIONS = 10;
const CONNECT_TIMEOUT_MS = 5000;
const SLOWEST_STATEMENT_MS = 30_000;
const READ_ONLY = '25006';
// The classes of error in which the server, rather than the statement, is at fault.
const OUTAGE = new RegExp(`^(08|53|57|58|25P03|${READ_ONLY})`);
// At a stricter level, the snapshot would be taken before the lock is. The timeouts keep a replica that
// hangs from holding its lock, and are set here because PgBouncer refuses them at a connection's start.
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL statement_timeout = ${SLOWEST_STATEMENT_MS};
  SET LOCAL idle_in_transaction_session_timeout = ${SLOWEST_STATEMENT_MS / 2}`;

/** A pool of connections. A lock is an advisory one, and so holds across replicas. */
export class PostgresDatabase implements Database {
  readonly dialect = 'postgres';
  private readonly pool: pg.Pool;
  /** By lock, so that a busy sandbox takes up one connection and not all of them. */
  private readonly queues = new Map<string, CommitQueue>();
  /** The connections made since the server was last found read-only. Older ones may still be. */
  private current = new WeakSet<pg.PoolClient>();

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
      query_timeout: SLOWEST_STATEMENT_MS + CONNECT_TIMEOUT_MS,
    });
    // The pool replaces a broken connection. If one is in use, its query fails too.
    this.pool.on('connect', (client) => this.current.add(client.on('error', () => undefined)));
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

  async read<Row>(text: string, values?: SqlValue[]): Promise<Row[]> {
    return (await query(this.pool, text, values)).rows as Row[];
  }

  async close(): Promise<void> {
    for (const queue of [...this.queues.values()]) await queue.committing;
    await this.pool.end();
  }

  private async inTransaction(lock: string, work: (connection: Connection) => Promise<void>) {
    const client = await this.connect();
    const key = `hashtextextended(current_schema() || ${pg.escapeLiteral(` wagersim ${lock}`)}, 0)`;
    let broken = false;
    try {
      await client.query(`${BEGIN}; SELECT pg_advisory_xact_lock(${key})`).catch(classify);
      await work(connectionOn(client));
      const { command } = await query(client, 'COMMIT');
      if (command !== 'COMMIT') throw new Error('PostgreSQL rolled the transaction back.');
    } catch (error) {
      broken = error instanceof DatabaseUnavailable;
      if (!broken) await client.query('ROLLBACK').catch(() => (broken = true));
      else if (isReadOnly((error as Error).cause)) this.current = new WeakSet();
      throw error;
    } finally {
      client.release(broken);
    }
  }

  private async connect(): Promise<pg.PoolClient> {
    for (;;) {
      const client = await this.pool.connect().catch((error: unknown) => {
        throw new DatabaseUnavailable(messageOf(error), { cause: error });
      });
      if (this.current.has(client)) return client;
      client.release(true);
    }
  }
}

function connectionOn(client: pg.PoolClient): Connection {
  return {
    dialect: 'postgres',
    endsAtAnyError: true,
    rows: async <Row>(text: string, values?: SqlValue[]) =>
      (await query(client, text, values)).rows as Row[],
    row: async <Row>(text: string, values?: SqlValue[]) =>
      (await query(client, text, values)).rows[0] as Row | undefined,
    run: async (text, values) => (await query(client, text, values)).rowCount ?? 0,
    async insert({ head, row, tail }, rows) {
      for (let from = 0; from < rows.length; from += MOST_ROWS_PER_INSERT) {
        const some = rows.slice(from, from + MOST_ROWS_PER_INSERT);
        await query(client, `${head} ${some.map(() => row).join()} ${tail}`, some.flat());
      }
    },
    async script(text) {
      await query(client, text);
    },
    remembered: new Map(),
  };
}

function query(client: pg.Pool | pg.PoolClient, text: string, values?: SqlValue[]) {
  let count = 0;
  const numbered = text.replace(/\?(\d*)/g, (_, given: string) => `$${given || ++count}`);
  return client.query(numbered, values).catch(classify);
}

function isReadOnly(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.code === READ_ONLY;
}

function classify(error: unknown): never {
  if (error instanceof pg.DatabaseError && !OUTAGE.test(error.code ?? '')) throw error;
  throw new DatabaseUnavailable(messageOf(error), { cause: error });
}
