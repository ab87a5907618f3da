import { SqliteDialect, type SqliteDatabase, type SqliteStatement } from 'kysely';
import Libsql from 'libsql';
import { LRUCache } from 'lru-cache';

export function createSqliteDialect(path: string): SqliteDialect {
  return new SqliteDialect({ database: () => Promise.resolve(connect(path)) });
}

function openFile(path: string) {
  try {
    return new Libsql(path);
  } catch (cause) {
    throw new Error('name a file in a folder that exists and can be written to.', { cause });
  }
}

function connect(path: string): SqliteDatabase {
  const connection = openFile(path);
  // A commit is on the disk before it returns, and so before the caller hears of it.
  connection.exec(`
    pragma busy_timeout = 5000;
    pragma journal_mode = wal;
    pragma synchronous = full;
    pragma foreign_keys = on;
  `);
  const statements = new LRUCache<string, SqliteStatement>({
    max: 500,
    memoMethod(text) {
      // Taking the write lock at the start stands in for the row locks that SQLite lacks.
      const statement = connection.prepare(text === 'begin' ? 'begin immediate' : text);
      return {
        reader: statement.reader,
        all: (parameters) => statement.all(parameters),
        run: (parameters) => statement.run(parameters),
        iterate: (parameters) => statement.iterate(parameters),
      };
    },
  });
  return { prepare: (text) => statements.memo(text), close: () => connection.close() };
}
