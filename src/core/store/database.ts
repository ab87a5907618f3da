export type SqlValue = string | number | null;

/** Runs SQL that both SQLite and PostgreSQL understand, with `?` for each parameter. */
export interface Sql {
  rows<Row>(text: string, values?: SqlValue[]): Promise<Row[]>;
  /** The first row, at less cost than `rows`. */
  row<Row>(text: string, values?: SqlValue[]): Promise<Row | undefined>;
  /** Every write goes through here. Gives the number of rows changed. */
  run(text: string, values?: SqlValue[]): Promise<number>;
  /** What `Records` has learnt of which collections are empty, for as long as that surely holds. */
  emptiness: Map<string, boolean>;
}

export interface Database {
  /** A SQLite database belongs to one process. Any number may share one on PostgreSQL. */
  readonly dialect: 'sqlite' | 'postgres';
  /**
   * Runs `work` atomically, and resolves once it is durable. Work under one `lock` never overlaps,
   * so it must not call the network or start another transaction.
   */
  transact<Result>(lock: string, work: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Reads what has been committed, and holds up no writer. */
  read<Row>(text: string, values?: SqlValue[]): Promise<Row[]>;
  close(): Promise<void>;
}

/** The database cannot be reached just now. The same work may succeed later. */
export class DatabaseUnavailable extends Error {}
