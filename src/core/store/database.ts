export type SqlValue = string | number | null;
export type Dialect = 'sqlite' | 'postgres';

/** Runs SQL that both SQLite and PostgreSQL understand, with `?`, or `?1` and so on, for parameters. */
export interface Statements {
  readonly dialect: Dialect;
  rows<Row>(text: string, values?: SqlValue[]): Promise<Row[]>;
  /** The first row, at less cost than `rows`. */
  row<Row>(text: string, values?: SqlValue[]): Promise<Row | undefined>;
  /** Every write goes through here. Gives the number of rows changed. */
  run(text: string, values?: SqlValue[]): Promise<number>;
  /** What `Records` has learnt of each collection, for as long as that surely holds. */
  readonly remembered: Map<string, Remembered>;
}

/** An INSERT of any number of rows: `head`, then `row` for each, then `tail`. */
export interface Insert {
  head: string;
  row: string;
  tail: string;
}

/** An open transaction, as a database gives it. */
export interface Connection extends Statements {
  /** Whether even a read that fails has to be rolled back. */
  readonly endsAtAnyError: boolean;
  insert(insert: Insert, rows: SqlValue[][]): Promise<void>;
  /** Statements with no parameters and no result. */
  script(text: string): Promise<void>;
}

/** Makes many writes of one kind with few statements. */
export type Writer<Write> = (connection: Connection, writes: Write[]) => Promise<void>;

/** One piece of work's view of a transaction. */
export interface Sql extends Statements {
  /** Puts a write off until the next statement or the commit, so that it can go with others. */
  defer<Write>(writer: Writer<Write>, write: Write): void;
  /** The last matching write that is still put off. */
  findDeferred<Write>(writer: Writer<Write>, matches: (write: Write) => boolean): Write | undefined;
  /** `row`, for one that no deferred write touches. They stay put off. */
  untouchedRow<Row>(text: string, values: SqlValue[]): Promise<Row | undefined>;
}

export interface Database {
  /** A SQLite database belongs to one process. Any number may share one on PostgreSQL. */
  readonly dialect: Dialect;
  /**
   * Runs `work` atomically, and resolves once it is committed. Work under one `lock` never overlaps,
   * so it must not call the network or start another transaction.
   */
  transact<Result>(lock: string, work: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Reads what has been committed, and holds up no writer. */
  read<Row>(text: string, values?: SqlValue[]): Promise<Row[]>;
  close(): Promise<void>;
}

/** The database is away, full, locked or read-only. The same work may succeed later. */
export class DatabaseUnavailable extends Error {}

export interface Remembered {
  isEmpty?: boolean;
  /** By id. A record that is known not to be there has no body. */
  bodies: Map<string, string | undefined>;
}
