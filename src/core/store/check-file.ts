import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type Sqlite from 'libsql';
import { messageOf } from '../errors.js';

const JOURNAL_MODE_AT = 18;
const ROLLBACK_JOURNAL = 1;
// SQLite writes to the file only just after it has written to the log.
const LONGEST_CHECKPOINT_MS = 30_000;

/** Whether a write-ahead log lies beside the file, as it does after a kill. Throws if it is another file's. */
export function hasOwnLog(path: string): boolean {
  const log = statSync(`${path}-wal`, { throwIfNoEntry: false });
  if (!log || log.size === 0) return false;
  const isNewer = statSync(path).mtimeMs > log.mtimeMs + LONGEST_CHECKPOINT_MS;
  if (!isNewer && journalModeOf(path) !== ROLLBACK_JOURNAL) return true;
  throw new Error(
    `it seems to have been replaced since ${path}-wal was written, and that log would spoil it. If it is a backup, delete the log, or use \`wagersim restore\`. If not, \`touch\` the log`,
  );
}

/** `thorough` compares each index with its table too, which takes several times as long. */
export function checkIntegrity(connection: Sqlite.Database, thorough: boolean): void {
  const pragma = thorough ? 'integrity_check' : 'quick_check';
  let verdict;
  try {
    const row = connection.prepare(`PRAGMA ${pragma}(1)`).get([]) as Record<string, string>;
    verdict = row[pragma]?.split('\n').at(-1);
  } catch (error) {
    if (!(error as { code?: string }).code?.startsWith('SQLITE_CORRUPT')) throw error;
    verdict = messageOf(error);
  }
  if (verdict === 'ok') return;
  throw new Error(`it is damaged (${verdict ?? ''}). Use \`wagersim restore\` with a sound backup`);
}

function journalModeOf(path: string): number | undefined {
  const byte = Buffer.alloc(1);
  const file = openSync(path, 'r');
  readSync(file, byte, { position: JOURNAL_MODE_AT });
  closeSync(file);
  return byte[0];
}
