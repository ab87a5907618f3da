import type { Database } from './database.js';

/** Entry N takes the database to version N + 1. A released entry is never edited. */
const migrations: ((serialKey: string) => string[])[] = [
  (serialKey) => [
    // A reset retires the row and makes another, so work that is under way cannot write to the new one.
    // A sandbox with no `config` takes its settings from the config file.
    `CREATE TABLE sandboxes (
       id ${serialKey}, name TEXT UNIQUE, config TEXT, created_at BIGINT NOT NULL, retired_at BIGINT)`,
    'CREATE TABLE processes (id TEXT PRIMARY KEY, seen_at BIGINT NOT NULL)',
    `CREATE TABLE scopes (
       id TEXT PRIMARY KEY, sandbox BIGINT NOT NULL, process TEXT NOT NULL, run_id TEXT, scenario TEXT)`,
    `CREATE TABLE records (
       seq ${serialKey}, sandbox BIGINT NOT NULL, collection TEXT NOT NULL, id TEXT NOT NULL,
       group_id TEXT, written_at BIGINT NOT NULL, body TEXT NOT NULL,
       UNIQUE (sandbox, collection, id))`,
    'CREATE INDEX records_in_order ON records (sandbox, collection, seq)',
    `CREATE INDEX records_by_group ON records (sandbox, collection, group_id, seq)
       WHERE group_id IS NOT NULL`,
    'CREATE INDEX records_by_age ON records (sandbox, collection, written_at)',
    `CREATE TABLE timers (
       seq ${serialKey}, sandbox BIGINT NOT NULL, id TEXT NOT NULL, scope TEXT NOT NULL,
       kind TEXT NOT NULL, player_id TEXT, due_at BIGINT NOT NULL, overtakable INTEGER NOT NULL,
       leased_until BIGINT NOT NULL, body TEXT NOT NULL,
       UNIQUE (sandbox, id))`,
    'CREATE INDEX timers_by_due ON timers (sandbox, scope, due_at)',
    'CREATE INDEX timers_by_player ON timers (sandbox, player_id)',
    // `rules` holds the ids of the broken rules, each between spaces.
    `CREATE TABLE journal (
       seq ${serialKey}, sandbox BIGINT NOT NULL, scope TEXT NOT NULL, run_id TEXT, scenario TEXT,
       provider TEXT NOT NULL, direction TEXT NOT NULL, operation TEXT NOT NULL, player_id TEXT,
       rules TEXT, body TEXT NOT NULL)`,
    'CREATE INDEX journal_in_order ON journal (sandbox, seq)',
    "CREATE INDEX journal_by_scope ON journal (scope, seq) WHERE scope <> ''",
    'CREATE INDEX journal_findings ON journal (sandbox, seq) WHERE rules IS NOT NULL',
    `CREATE TABLE runs (
       seq ${serialKey}, sandbox BIGINT NOT NULL, id TEXT NOT NULL UNIQUE, process TEXT NOT NULL,
       state TEXT NOT NULL, body TEXT NOT NULL)`,
    'CREATE INDEX runs_in_order ON runs (sandbox, seq)',
    `CREATE TABLE run_results (
       seq ${serialKey}, sandbox BIGINT NOT NULL, run_id TEXT NOT NULL, body TEXT NOT NULL)`,
    'CREATE INDEX run_results_in_order ON run_results (sandbox, run_id, seq)',
  ],
];

const serialKeys = {
  sqlite: 'INTEGER PRIMARY KEY AUTOINCREMENT',
  postgres: 'BIGSERIAL PRIMARY KEY',
};

export function migrate(database: Database): Promise<void> {
  return database.transact('migrations', async (sql) => {
    await sql.run('CREATE TABLE IF NOT EXISTS format_versions (version INTEGER PRIMARY KEY)');
    const newest = await sql.row<{ version: number | null }>(
      'SELECT MAX(version) AS version FROM format_versions',
    );
    const applied = newest?.version ?? 0;
    checkFormat(applied);
    for (const [offset, statements] of migrations.slice(applied).entries()) {
      for (const statement of statements(serialKeys[database.dialect])) await sql.run(statement);
      await sql.run('INSERT INTO format_versions (version) VALUES (?)', [applied + offset + 1]);
    }
  });
}

export function checkFormat(format: number): void {
  if (format <= migrations.length) return;
  throw new Error(
    `it has format ${format}, and this wagersim knows formats up to ` +
      `${migrations.length}. Upgrade wagersim, or name another database`,
  );
}
