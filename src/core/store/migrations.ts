import { InputError } from '../errors.js';
import type { Database } from './database.js';

/** Entry N takes the database to version N + 1. A released entry is never edited. */
const migrations: ((serialKey: string) => string[])[] = [
  (serialKey) => [
    `CREATE TABLE records (
       seq ${serialKey}, sandbox TEXT NOT NULL, collection TEXT NOT NULL, id TEXT NOT NULL,
       group_id TEXT, written_at BIGINT NOT NULL, body TEXT NOT NULL,
       UNIQUE (sandbox, collection, id))`,
    'CREATE INDEX records_in_order ON records (sandbox, collection, seq)',
    `CREATE INDEX records_by_group ON records (sandbox, collection, group_id, seq)
       WHERE group_id IS NOT NULL`,
    `CREATE TABLE timers (
       seq ${serialKey}, sandbox TEXT NOT NULL, id TEXT NOT NULL, scope TEXT NOT NULL,
       kind TEXT NOT NULL, player_id TEXT, due_at BIGINT NOT NULL, overtakable INTEGER NOT NULL,
       leased_until BIGINT NOT NULL, body TEXT NOT NULL,
       UNIQUE (sandbox, id))`,
    'CREATE INDEX timers_by_due ON timers (sandbox, scope, due_at)',
    `CREATE TABLE journal (
       seq ${serialKey}, sandbox TEXT NOT NULL, scope TEXT NOT NULL, provider TEXT NOT NULL,
       player_id TEXT, findings INTEGER NOT NULL, body TEXT NOT NULL)`,
    'CREATE INDEX journal_by_scope ON journal (sandbox, scope, seq)',
  ],
];

const serialKeys = {
  sqlite: 'INTEGER PRIMARY KEY AUTOINCREMENT',
  postgres: 'BIGSERIAL PRIMARY KEY',
};

export function migrate(database: Database): Promise<void> {
  return database.transact('migrations', async (sql) => {
    await sql.run('CREATE TABLE IF NOT EXISTS format_versions (version INTEGER PRIMARY KEY)');
    const applied = (await sql.rows('SELECT version FROM format_versions')).length;
    if (applied > migrations.length) {
      throw new InputError(
        `The database has format ${applied}, and this wagersim knows formats up to ` +
          `${migrations.length}. Upgrade wagersim, or name another database.`,
      );
    }
    for (const [offset, statements] of migrations.slice(applied).entries()) {
      for (const statement of statements(serialKeys[database.dialect])) await sql.run(statement);
      await sql.run('INSERT INTO format_versions (version) VALUES (?)', [applied + offset + 1]);
    }
  });
}
