import { randomInt } from 'node:crypto';
import Sqlite from 'libsql';
import { messageOf } from '../errors.js';
import { claimFile, type ClaimedFile } from './claim-file.js';
import { CommitQueue, type Batch } from './commit-queue.js';
import { DatabaseUnavailable, type Database, type Sql, type SqlValue } from './database.js';
import { RedoLog, type Write } from './redo-log.js';

export const IN_MEMORY = ':memory:';

const MOST_PER_BATCH = 256;
const MOST_REMEMBERED = 10_000;
const COMMIT_EVERY_MS = 500;
const LARGEST_REDO_BYTES = 16 * 1024 * 1024;
const EMPTY_WRITE = 'SELECT 1 WHERE 0';

/**
 * One connection, on which the work of an event-loop turn is one batch. A commit writes every index
 * page that was touched, which is dear. So the batches that closely follow one stay in SQLite's open
 * transaction, and the redo log keeps them safe until the next.
 */
export class SqliteDatabase implements Database {
  readonly dialect = 'sqlite';
  private readonly file: ClaimedFile | undefined;
  private readonly connection: Sqlite.Database;
  private readonly redo: RedoLog | undefined;
  private readonly statements = new Map<string, Sqlite.Statement>();
  private readonly queue = new CommitQueue((work) => this.inBatch(work), MOST_PER_BATCH);
  /** Those of the batch under way. */
  private writes: Write[] = [];
  private commitDueAtMs = 0;
  private commitTimer: NodeJS.Timeout | undefined;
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
    this.file = path === IN_MEMORY ? undefined : claimFile(path);
    try {
      this.connection = new Sqlite(this.file?.path ?? IN_MEMORY);
      // Large pages take fewer system calls to write. A file keeps the size that it was made with.
      if (this.file) this.connection.exec('PRAGMA page_size = 16384');
      // With a write-ahead log, NORMAL survives the death of the process without a sync per commit.
      this.connection.exec(
        `PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
         PRAGMA temp_store = MEMORY; PRAGMA cache_size = -16384; PRAGMA wal_autocheckpoint = 1000;
         PRAGMA journal_size_limit = 33554432`,
      );
      const header = this.prepared('PRAGMA user_version').get([]) as { user_version: number };
      this.redo = this.file && new RedoLog(`${this.file.path}-redo`, header.user_version);
    } catch (error) {
      this.file?.release();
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
    await this.commitSoon();
    await this.queue.committing;
    this.closed = true;
    clearTimeout(this.commitTimer);
    this.rollBack();
    // So that a copy of the one file is a whole backup.
    this.connection.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.statements.clear();
    this.connection.close();
    this.redo?.close();
    this.file?.release();
  }

  private async inBatch(work: (batch: Batch) => Promise<void>): Promise<void> {
    if (this.closed) throw new DatabaseUnavailable('The database has been closed.');
    const { sql } = this;
    if (sql.emptiness.size > MOST_REMEMBERED) sql.emptiness.clear();
    let marked = 0;
    const mark = () => {
      marked = this.writes.length;
      return undefined;
    };
    try {
      if (!this.connection.inTransaction) this.begin();
      await work({ sql, mark, undo: () => this.keepFirst(marked) });
      this.makeDurable();
    } catch (error) {
      this.rollBack();
      throw error;
    } finally {
      this.writes = [];
    }
  }

  /** Opens a transaction that holds all that has been acknowledged. */
  private begin(): void {
    this.prepared('BEGIN IMMEDIATE').run([]);
    if (!this.redo) return;
    try {
      for (const [text, values] of this.redo.read()) this.prepared(text).run(values);
    } catch (cause) {
      throw new Error(
        `the writes in ${this.redo.path} cannot be redone (${messageOf(cause)}). If another program has changed the database since a kill, move that file away, at the cost of those writes`,
        { cause },
      );
    }
  }

  private makeDurable(): void {
    const { redo, writes } = this;
    if (!redo || writes.length + redo.bytes === 0) {
      this.prepared('COMMIT').run([]);
      return;
    }
    // Reads go on even if a commit would fail, as on a full disk.
    if (writes.length === 0) return;
    if (performance.now() < this.commitDueAtMs && redo.bytes < LARGEST_REDO_BYTES) {
      redo.append(writes);
      this.commitTimer ??= setTimeout(() => void this.commitSoon(), COMMIT_EVERY_MS).unref();
      return;
    }
    const stamp = randomInt(1, 2 ** 31);
    this.connection.exec(`PRAGMA user_version = ${stamp}; COMMIT`);
    redo.restart(stamp);
    clearTimeout(this.commitTimer);
    this.commitTimer = undefined;
    this.commitDueAtMs = performance.now() + COMMIT_EVERY_MS;
  }

  /** If this fails, the log stays as it is: the next write tries again, and reports the cause. */
  private async commitSoon(): Promise<void> {
    if (!this.redo?.bytes) return;
    const forceCommit = (sql: Sql) => {
      this.commitDueAtMs = 0;
      return sql.run(EMPTY_WRITE);
    };
    await this.queue.add(forceCommit).catch(() => undefined);
  }

  /** Starts over, with only the first writes. A savepoint would cost every job, and few fail. */
  private async keepFirst(count: number): Promise<void> {
    if (count === this.writes.length && this.connection.inTransaction) return;
    const kept = this.writes.splice(0).slice(0, count);
    this.rollBack();
    this.begin();
    for (const [text, values] of kept) await this.sql.run(text, values);
  }

  private rollBack(): void {
    this.sql.emptiness.clear();
    // So that the next failure does not have to redo the same log.
    this.commitDueAtMs = 0;
    if (this.connection.inTransaction) this.prepared('ROLLBACK').run([]);
  }

  private prepared(text: string): Sqlite.Statement {
    let statement = this.statements.get(text);
    if (!statement) this.statements.set(text, (statement = this.connection.prepare(text)));
    return statement;
  }
}
