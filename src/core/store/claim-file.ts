import { closeSync, openSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'libsql';
import { makeFolder } from '../make-folder.js';

const WAIT_FOR_PREDECESSOR_MS = 2000;

export interface ClaimedFile {
  /** With its links followed. */
  path: string;
  release(): void;
}

/** Takes a database file for this process. The system lifts the lock however the process ends. */
export function claimFile(given: string): ClaimedFile {
  makeFolder(dirname(given));
  // The file holds credentials.
  closeSync(openSync(given, 'a', 0o600));
  const path = realpathSync(given);
  const lock = new Sqlite(`${path}-lock`);
  try {
    lock.exec(
      `PRAGMA busy_timeout = ${WAIT_FOR_PREDECESSOR_MS}; PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE`,
    );
  } catch (cause) {
    lock.close();
    if ((cause as { code?: string }).code !== 'SQLITE_BUSY') throw cause;
    throw new Error(
      'another wagersim is using it. Stop that one, name another file with --db, or use PostgreSQL for replicas',
      { cause },
    );
  }
  const release = () => {
    lock.exec('ROLLBACK');
    lock.close();
  };
  return { path, release };
}
