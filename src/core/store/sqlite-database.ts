import Sqlite from 'libsql';
import type { Database, Sql, SqlValue } from './database.js';

const MOST_PER_COMMIT = 256;

interface Job {
  /** Does the work, and gives back what tells its caller. */
  perform(): Promise<() => void>;
  reject(error: unknown): void;
}

/** One connection, and one commit for all the work of an event-loop turn. */
export class SqliteDatabase implements Database {
  readonly dialect = 'sqlite';
  private readonly connection: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();
  private readonly waiting: Job[] = [];
  private committing: Promise<void> | undefined;

  private readonly sql: Sql = {
    rows: <Row>(text: string, values: SqlValue[] = []) =>
      Promise.resolve(this.prepared(text).all(values) as Row[]),
    run: (text, values = []) => Promise.resolve(this.prepared(text).run(values).changes),
  };

  constructor(path: string) {
    this.connection = new Sqlite(path);
    // With a write-ahead log, NORMAL survives the death of the process without a sync per commit.
    this.connection.exec(
      'PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL',
    );
  }

  transact<Result>(_lock: string, work: (sql: Sql) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const perform = async () => {
        const result = await work(this.sql);
        return () => resolve(result);
      };
      this.waiting.push({ perform, reject });
      this.committing ??= this.commitWaiting();
    });
  }

  async close(): Promise<void> {
    await this.committing;
    this.statements.clear();
    this.connection.close();
  }

  private async commitWaiting(): Promise<void> {
    while (this.waiting.length > 0) {
      await new Promise(setImmediate);
      const jobs = this.waiting.splice(0, MOST_PER_COMMIT);
      try {
        for (const tell of await this.commit(jobs)) tell();
      } catch (error) {
        for (const job of jobs) job.reject(error);
      }
    }
    this.committing = undefined;
  }

  private async commit(jobs: Job[]): Promise<(() => void)[]> {
    const answers = [];
    await this.sql.run('BEGIN IMMEDIATE');
    try {
      for (const job of jobs) answers.push(await this.performAtomically(job));
      await this.sql.run('COMMIT');
    } finally {
      if (this.connection.inTransaction) await this.sql.run('ROLLBACK');
    }
    return answers;
  }

  private async performAtomically(job: Job): Promise<() => void> {
    await this.sql.run('SAVEPOINT job');
    try {
      return await job.perform();
    } catch (error) {
      await this.sql.run('ROLLBACK TO job');
      return () => job.reject(error);
    } finally {
      await this.sql.run('RELEASE job');
    }
  }

  private prepared(text: string): Sqlite.Statement {
    let statement = this.statements.get(text);
    if (!statement) this.statements.set(text, (statement = this.connection.prepare(text)));
    return statement;
  }
}
