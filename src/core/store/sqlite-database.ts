import { rmSync, statfsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'libsql';
import { messageOf } from '../errors.js';
import { applyRedoFile } from './apply-redo-file.js';
import { checkIntegrity, hasOwnLog } from './check-file.js';
import { claimFile, type ClaimedFile } from './claim-file.js';
import { CommitQueue } from './commit-queue.js';
import {
  DatabaseUnavailable,
  type Connection,
  type Database,
  type Insert,
  type Sql,
  type SqlValue,
} from './database.js';

export const IN_MEMORY = ':memory:';

const MOST_PER_COMMIT = 256;
const MOST_REMEMBERED = 10_000;
const LOCK = { patienceMs: 5000, pollMs: 20 };
const LEAST_FREE_BYTES = 1024 * 1024;
// The errors in which the file or its disk, rather than the statement, is at fault.
const OUTAGE = /^SQLITE_(BUSY|FULL|IOERR|READONLY|CANTOPEN|CORRUPT|NOTADB|NOMEM)/;

/** One connection, on which all the work that is waiting shares a commit. */
export class SqliteDatabase implements Database {
  readonly dialect = 'sqlite';
  private readonly file: ClaimedFile | undefined;
  private readonly sqlite: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();
  /** Kept apart, as the driver misreads a statement that has given both one row and all rows. */
  private readonly listings = new Map<string, Sqlite.Statement>();
  private readonly inserts = new Map<Insert, string>();
  private readonly queue = new CommitQueue((work) => this.inTransaction(work), MOST_PER_COMMIT);
  /** Resolves when the transaction that is open has ended. */
  private open: Promise<unknown> | undefined;
  private lockedSinceMs: number | undefined;
  private wasFull = false;
  private closed = false;

  private readonly connection: Connection = {
    dialect: 'sqlite',
    endsAtAnyError: false,
    rows: <Row>(text: string, values: SqlValue[] = []) =>
      this.attempt(() => this.prepared(text, this.listings).all(values) as Row[]),
    row: <Row>(text: string, values: SqlValue[] = []) =>
      this.attempt(() => this.prepared(text).get(values) as Row | undefined),
    run: (text, values = []) => this.attempt(() => this.write(text, values)),
    insert: (insert, rows) =>
      this.attempt(() => {
        let text = this.inserts.get(insert);
        if (!text) this.inserts.set(insert, (text = `${insert.head} ${insert.row} ${insert.tail}`));
        for (const row of rows) this.write(text, row);
      }),
    script: (text) => this.attempt(() => void this.sqlite.exec(text)),
    // No other process of ours writes to the file, so this outlasts a commit.
    remembered: new Map(),
  };

  constructor(path: string) {
    this.file = path === IN_MEMORY ? undefined : claimFile(path);
    try {
      this.sqlite = this.file ? openFile(this.file.path) : new Sqlite(IN_MEMORY);
      this.sqlite.exec('PRAGMA temp_store = MEMORY');
    } catch (error) {
      this.file?.release();
      throw error;
    }
  }

  transact<Result>(_lock: string, work: (sql: Sql) => Promise<Result>): Promise<Result> {
    return this.queue.add(work);
  }

  async read<Row>(text: string, values?: SqlValue[]): Promise<Row[]> {
    while (this.open) await this.open;
    return this.connection.rows<Row>(text, values);
  }

  async close(): Promise<void> {
    await this.queue.committing;
    // So that a copy of the one file is whole. If there is no room, the log stays, and loses nothing.
    await this.connection.script('PRAGMA wal_checkpoint(TRUNCATE)').catch(() => undefined);
    this.closed = true;
    this.statements.clear();
    this.listings.clear();
    this.sqlite.close();
    this.file?.release();
  }

  private async inTransaction(work: (connection: Connection) => Promise<void>): Promise<void> {
    while (!this.begin()) await sleep(LOCK.pollMs);
    const ended = this.commitAfter(work);
    this.open = ended.catch(() => undefined).then(() => (this.open = undefined));
    await this.open;
    return ended;
  }

  /** SQLite's own wait for another writer would hold up the whole process. */
  private begin(): boolean {
    try {
      this.prepared('BEGIN IMMEDIATE').run([]);
      this.lockedSinceMs = undefined;
      return true;
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY')) throw this.classify(error);
      this.lockedSinceMs ??= performance.now();
      if (performance.now() - this.lockedSinceMs < LOCK.patienceMs) return false;
      throw new DatabaseUnavailable('another program is writing to it', { cause: error });
    }
  }

  private async commitAfter(work: (connection: Connection) => Promise<void>): Promise<void> {
    const { remembered } = this.connection;
    if (remembered.size > MOST_REMEMBERED) remembered.clear();
    try {
      await work(this.connection);
      this.prepared('COMMIT').run([]);
    } catch (error) {
      remembered.clear();
      if (this.sqlite.inTransaction) this.prepared('ROLLBACK').run([]);
      throw this.classify(error);
    }
  }

  private write(text: string, values: SqlValue[]): number {
    // Small writes would still fit now and then, and the service would seem well.
    if (this.wasFull && this.file) {
      const { bavail, bsize } = statfsSync(this.file.path);
      if (bavail * bsize < LEAST_FREE_BYTES) throw new DatabaseUnavailable('its disk is full');
      this.wasFull = false;
    }
    return this.prepared(text).run(values).changes;
  }

  private attempt<Result>(statement: () => Result): Promise<Result> {
    try {
      return Promise.resolve(statement());
    } catch (error) {
      return Promise.reject(this.classify(error));
    }
  }

  private classify(error: unknown): Error {
    if (!OUTAGE.test(codeOf(error))) return error as Error;
    this.wasFull ||= codeOf(error) === 'SQLITE_FULL';
    return new DatabaseUnavailable(messageOf(error), { cause: error });
  }

  private prepared(text: string, statements = this.statements): Sqlite.Statement {
    if (this.closed) throw new DatabaseUnavailable('it has been closed');
    let statement = statements.get(text);
    if (!statement) statements.set(text, (statement = this.sqlite.prepare(text)));
    return statement;
  }
}

function openFile(path: string): Sqlite.Database {
  const wasKilled = hasOwnLog(path);
  const sqlite = new Sqlite(path);
  try {
    sqlite.exec(`PRAGMA busy_timeout = ${LOCK.patienceMs}`);
    checkIntegrity(sqlite, wasKilled);
    // With a write-ahead log, NORMAL survives the death of the process without a sync per commit.
    sqlite.exec(
      `PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -16384;
       PRAGMA wal_autocheckpoint = 4000; PRAGMA journal_size_limit = 33554432`,
    );
    applyRedoFile(sqlite, `${path}-redo`);
    rmSync(`${path}-redo`, { force: true });
    sqlite.exec('PRAGMA busy_timeout = 0');
    return sqlite;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}

function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}
