import { closeSync, openSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'libsql';
import { makeFolder } from '../make-folder.js';
import { CommitQueue, type Batch } from './commit-queue.js';
import { DatabaseUnavailable, type Database, type Sql, type SqlValue } from './database.js';

export const IN_MEMORY = ':memory:';

const MOST_PER_COMMIT = 256;
const MOST_REMEMBERED = 10_000;
const WAIT_FOR_PREDECESSOR_MS = 2000;

/** One connection, and one commit for all the work of an event-loop turn. */
export class SqliteDatabase implements Database {
  readonly dialect = 'sqlite';
  private readonly claim: Sqlite.Database | undefined;
  private readonly connection: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();
  private readonly queue = new CommitQueue((work) => this.inTransaction(work), MOST_PER_COMMIT);
  /** Those of the open transaction. */
  private writes: [text: string, values: SqlValue[]][] = [];
  private closed = false;

  private readonly sql: Sql = {
    rows: <Row>(text: string, values: SqlValue[] = []) =>
      Promise.resolve(this.prepared(text).all(values) as Row[]),
    row: <Row>(text: string, values: SqlValue[] = []) =>
      Promise.resolve(this.prepared(text).get(values) as Row | undefined),
    run: (text, values = []) => {
      const { changes } = this.prepared(text).run(values);
      this.writes.push([text, values]);
      return Promise.resolve(changes);
    },
    // Nobody else writes to the file, so this outlasts a commit.
    emptiness: new Map(),
  };

  constructor(path: string) {
    const file = path === IN_MEMORY ? undefined : createPrivately(path);
    this.claim = file === undefined ? undefined : claim(file);
    try {
      this.connection = new Sqlite(file ?? IN_MEMORY);
      // With a write-ahead log, NORMAL survives the death of the process without a sync per commit.
      this.connection.exec(
        `PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
         PRAGMA temp_store = MEMORY; PRAGMA cache_size = -16384; PRAGMA wal_autocheckpoint = 4000;
         PRAGMA journal_size_limit = 33554432`,
      );
    } catch (error) {
      this.release();
      throw error;
    }
  }

  transact<Result>(_lock: string, work: (sql: Sql) => Promise<Result>): Promise<Result> {
    return this.queue.add(work);
  }

  read<Row>(text: string, values?: SqlValue[]): Promise<Row[]> {
    return this.queue.add((sql) => sql.rows<Row>(text, values));
  }

  async close(): Promise<void> {
    await this.queue.committing;
    this.closed = true;
    // So that a copy of the one file is a whole backup.
    this.connection.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.statements.clear();
    this.connection.close();
    this.release();
  }

  private release(): void {
    this.claim?.exec('ROLLBACK');
    this.claim?.close();
  }

  private async inTransaction(work: (batch: Batch) => Promise<void>): Promise<void> {
    if (this.closed) throw new DatabaseUnavailable('The database has been closed.');
    const { sql } = this;
    if (sql.emptiness.size > MOST_REMEMBERED) sql.emptiness.clear();
    let marked = 0;
    const mark = () => {
      marked = this.writes.length;
      return undefined;
    };
    this.prepared('BEGIN IMMEDIATE').run([]);
    try {
      await work({ sql, mark, undo: () => this.keepFirst(marked) });
      this.prepared('COMMIT').run([]);
    } catch (error) {
      this.rollBack();
      throw error;
    } finally {
      this.writes = [];
    }
  }

  /** Starts over, with only the first writes. A savepoint would cost every job, and few fail. */
  private async keepFirst(count: number): Promise<void> {
    if (count === this.writes.length && this.connection.inTransaction) return;
    const kept = this.writes.splice(0).slice(0, count);
    this.rollBack();
    this.prepared('BEGIN IMMEDIATE').run([]);
    for (const [text, values] of kept) await this.sql.run(text, values);
  }

  private rollBack(): void {
    this.sql.emptiness.clear();
    if (this.connection.inTransaction) this.prepared('ROLLBACK').run([]);
  }

  private prepared(text: string): Sqlite.Statement {
    let statement = this.statements.get(text);
    if (!statement) this.statements.set(text, (statement = this.connection.prepare(text)));
    return statement;
  }
}

/** The file holds credentials. Gives its real path. */
function createPrivately(path: string): string {
  makeFolder(dirname(path));
  closeSync(openSync(path, 'a', 0o600));
  return realpathSync(path);
}

/** Locks a file beside the database. The system lifts the lock however this process ends. */
function claim(file: string): Sqlite.Database {
  const lock = new Sqlite(`${file}-lock`);
  try {
    lock.exec(
      `PRAGMA busy_timeout = ${WAIT_FOR_PREDECESSOR_MS}; PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE`,
    );
    return lock;
  } catch (cause) {
    lock.close();
    if ((cause as { code?: string }).code !== 'SQLITE_BUSY') throw cause;
    throw new Error(
      'another wagersim is using it. Stop that one, name another file with --db, or use PostgreSQL for replicas',
      { cause },
    );
  }
}
