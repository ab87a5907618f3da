import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'libsql';
import { makeFolder } from '../make-folder.js';
import { applyRedoFile } from './apply-redo-file.js';
import { checkIntegrity, hasOwnLog } from './check-file.js';
import { claimFile } from './claim-file.js';
import { checkFormat } from './migrations.js';

const LOGS = ['-wal', '-shm', '-redo'];

/** Copies a SQLite database into one new file, whether its service is running, stopped or killed. */
export function backUp(database: string, backup: string): void {
  if (existsSync(backup)) throw new Error(`${backup} exists. Remove it, or choose another name`);
  makeFolder(dirname(backup));
  renameSync(checkedCopy(database, backup), backup);
}

/** Puts a backup in a database's place. Gives the name under which the old one is kept, if there was one. */
export function restore(backup: string, database: string): string | undefined {
  const existed = existsSync(database);
  const file = claimFile(database);
  try {
    const copy = checkedCopy(backup, file.path);
    const kept = `${file.path}-replaced-${new Date().toISOString().replace(/\D/g, '')}`;
    for (const ending of [...(existed ? [''] : []), ...LOGS]) {
      if (existsSync(file.path + ending)) renameSync(file.path + ending, kept + ending);
    }
    renameSync(copy, file.path);
    return existed ? kept : undefined;
  } finally {
    file.release();
  }
}

/** Makes the copy beside `target`, so that a file of that name is never half written. */
function checkedCopy(given: string, target: string): string {
  if (!existsSync(given)) throw new Error(`there is no file ${given}`);
  const source = realpathSync(given);
  hasOwnLog(source);
  const copy = `${target}-partial-${process.pid}`;
  // It holds credentials.
  const descriptor = openSync(copy, 'w', 0o600);
  try {
    using(`${pathToFileURL(source).href}?mode=ro`, (sqlite) => {
      checkIntegrity(sqlite, true);
      const isOurs = "SELECT 1 FROM sqlite_schema WHERE name = 'format_versions'";
      if (!sqlite.prepare(isOurs).get([])) throw new Error(`${given} is no database of \`serve\``);
      const newest = sqlite.prepare('SELECT MAX(version) AS version FROM format_versions').get([]);
      checkFormat((newest as { version: number }).version);
      sqlite.prepare('VACUUM INTO ?').run([pathToFileURL(copy).href]);
    });
    using(copy, (sqlite) => applyRedoFile(sqlite, `${source}-redo`));
    fsyncSync(descriptor);
    return copy;
  } catch (error) {
    rmSync(copy);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

function using(location: string, use: (sqlite: Sqlite.Database) => void): void {
  const sqlite = new Sqlite(location, { timeout: 5000 });
  try {
    use(sqlite);
  } finally {
    sqlite.close();
  }
}
