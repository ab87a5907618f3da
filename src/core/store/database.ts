export type SqlValue = string | number | null;

/** Runs SQL that both SQLite and PostgreSQL understand, with `?` for each parameter. */
export interface Sql {
  rows<Row>(text: string, values?: SqlValue[]): Promise<Row[]>;
  /** Gives the number of rows changed. */
  run(text: string, values?: SqlValue[]): Promise<number>;
}

export interface Database {
  readonly dialect: 'sqlite' | 'postgres';
  /**
   * Runs `work` atomically, and resolves once it is durable. Work under one `lock` never overlaps,
   * so it must not call the network or start another transaction.
   */
  transact<Result>(lock: string, work: (sql: Sql) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}
