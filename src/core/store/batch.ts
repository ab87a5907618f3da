import {
  DatabaseUnavailable,
  type Connection,
  type Dialect,
  type Sql,
  type SqlValue,
  type Writer,
} from './database.js';

const MOST_DEFERRED = 512;

interface Deferred {
  writer: Writer<never>;
  write: unknown;
}

/**
 * One transaction that several jobs use in turn, each of which can fail alone. Most jobs only read
 * and defer, and are undone by forgetting their writes. Any other is given a savepoint.
 */
export class Batch implements Sql {
  readonly dialect: Dialect;
  readonly remembered: Sql['remembered'];
  private readonly deferred: Deferred[] = [];
  /** How many of the deferred writes are those of earlier jobs. */
  private earlier = 0;
  private savepoint: 'none' | 'of this job' | 'of an earlier job' = 'none';
  private flushing: Promise<void> | undefined;
  /** A failure that may have cost another job its writes, and so fails them all. */
  private fatal: Error | undefined;

  /** A job that is alone needs no savepoint, as the transaction is rolled back if it fails. */
  constructor(
    private readonly connection: Connection,
    private readonly isShared: boolean,
  ) {
    this.dialect = connection.dialect;
    this.remembered = connection.remembered;
  }

  rows<Row>(text: string, values?: SqlValue[]): Promise<Row[]> {
    return this.after(this.flush(this.connection.endsAtAnyError), () =>
      this.connection.rows<Row>(text, values),
    );
  }

  row<Row>(text: string, values?: SqlValue[]): Promise<Row | undefined> {
    return this.after(this.flush(this.connection.endsAtAnyError), () =>
      this.connection.row<Row>(text, values),
    );
  }

  untouchedRow<Row>(text: string, values: SqlValue[]): Promise<Row | undefined> {
    return this.after(this.flushing, () => this.connection.row<Row>(text, values));
  }

  run(text: string, values?: SqlValue[]): Promise<number> {
    return this.after(this.flush(true), () => this.connection.run(text, values));
  }

  defer<Write>(writer: Writer<Write>, write: Write): void {
    this.deferred.push({ writer, write });
  }

  findDeferred<Write>(writer: Writer<Write>, matches: (write: Write) => boolean) {
    const found = this.deferred.findLast(
      (one) => one.writer === writer && matches(one.write as Write),
    );
    return found?.write as Write | undefined;
  }

  /** Ends a job that has succeeded. */
  keep(): Promise<void> | undefined {
    this.earlier = this.deferred.length;
    if (this.savepoint === 'of this job') this.savepoint = 'of an earlier job';
    return this.earlier > MOST_DEFERRED ? this.flush(false) : undefined;
  }

  /** Ends a job that has failed. Throws if the other jobs cannot go on. */
  async undo(): Promise<void> {
    await this.flushing;
    if (this.fatal) throw this.fatal;
    this.deferred.length = this.earlier;
    this.remembered.clear();
    if (this.savepoint !== 'of this job') return;
    this.savepoint = 'of an earlier job';
    await this.connection.script('ROLLBACK TO job');
  }

  /** Leaves the transaction ready for its commit. */
  async end(): Promise<void> {
    await this.flush(false);
    if (this.fatal) throw this.fatal;
  }

  private async after<Result>(ready: Promise<void> | undefined, statement: () => Promise<Result>) {
    if (ready) await ready;
    // SQLite may have ended the transaction, and would commit each further statement by itself.
    if (this.fatal) throw this.fatal;
    try {
      return await statement();
    } catch (error) {
      if (error instanceof DatabaseUnavailable) this.fatal = error;
      throw error;
    }
  }

  /** Makes the deferred writes, with a savepoint before the first that is the present job's. */
  private flush(mayNeedUndoing: boolean): Promise<void> | undefined {
    const needsSavepoint =
      this.isShared &&
      this.savepoint !== 'of this job' &&
      (mayNeedUndoing || this.deferred.length > this.earlier);
    if (!needsSavepoint && this.deferred.length === 0) return this.flushing;

    const earlier = this.deferred.splice(0, this.earlier);
    const own = this.deferred.splice(0);
    const release = this.savepoint === 'none' ? '' : 'RELEASE job; ';
    this.earlier = 0;
    if (needsSavepoint) this.savepoint = 'of this job';
    this.flushing = this.after(this.flushing, async () => {
      await this.write(earlier);
      if (needsSavepoint) await this.connection.script(`${release}SAVEPOINT job`);
      await this.write(own);
    }).catch((error: unknown) => {
      this.fatal = error as Error;
    });
    return this.flushing;
  }

  private async write(deferred: Deferred[]): Promise<void> {
    for (const writer of new Set(deferred.map((one) => one.writer))) {
      const writes = deferred.filter((one) => one.writer === writer).map((one) => one.write);
      await writer(this.connection, writes as never[]);
    }
  }
}
