import type { Retention } from '../../core/config/config.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Transaction } from '../../core/sandbox/transaction.js';
import type { ServiceContext } from '../route.js';
import { noteDrop, type Drop } from './drops.js';
import { trimRecords } from './trim-records.js';

const LOG_EVERY_MS = 60_000;

type Trimmed = Omit<Drop, 'what' | 'lastAtMs'>;

/** Trims whatever has grown in the sandbox since the last time, and says what went. */
export async function applyRetention(sandbox: Sandbox, { retention, log }: ServiceContext) {
  const { journalHasGrown } = sandbox;
  const grown = [...sandbox.grown].filter(
    ({ keepMs, keepsAll }) => keepMs !== undefined || !keepsAll,
  );
  sandbox.journalHasGrown = false;
  sandbox.grown.clear();
  if (!journalHasGrown && grown.length === 0) return;

  const noted = await sandbox.root.transact(async (tx) => {
    const trimmed = [];
    for (const collection of grown) {
      trimmed.push({ what: collection.name, count: await trimRecords(tx, collection, retention) });
    }
    trimmed.push({ what: 'journal', ...(await trimJournal(tx, retention)) });
    trimmed.push({ what: 'pending', ...(await trimTimers(tx, retention.pending)) });
    const notes = [];
    for (const drop of trimmed) if (drop.count > 0) notes.push(await noteDrop(tx, drop));
    return notes;
  });
  const period = (drop?: Drop) => Math.floor((drop?.lastAtMs ?? 0) / LOG_EVERY_MS);
  for (const { before, now } of noted) {
    if (period(before) === period(now)) continue;
    const fields = { sandbox: sandbox.name, what: now.what, droppedSoFar: now.count };
    log(now.what === 'pending' ? 'warn' : 'info', 'The retention dropped something.', fields);
  }
}

/** Has collections trimmed that are not written to: they expire, and the retention may be lower. */
export async function reviewCollections(sandbox: Sandbox): Promise<void> {
  const stored = await sandbox.database.read<{ collection: string }>(
    'SELECT DISTINCT collection FROM records WHERE sandbox = ?',
    [sandbox.id],
  );
  for (const collection of sandbox.host.providers.flatMap(({ collections }) => collections)) {
    if (stored.some((row) => row.collection === collection.name)) sandbox.grown.add(collection);
  }
}

/** Spares the entries of scenarios that are playing, whose verdicts rest on them. */
async function trimJournal({ sql, sandbox }: Transaction, retention: Retention): Promise<Trimmed> {
  const newestBeyond = async (keep: number, condition = '') => {
    const row = await sql.row<{ seq: number }>(
      `SELECT seq FROM journal WHERE sandbox = ? ${condition} ORDER BY seq DESC LIMIT 1 OFFSET ?`,
      [sandbox.id, keep],
    );
    return row?.seq ?? 0;
  };
  const throughCursor = await newestBeyond(retention.journalEntries);
  if (throughCursor === 0) return { count: 0 };
  const count = await sql.run(
    `DELETE FROM journal WHERE sandbox = ? AND seq <= ? AND (rules IS NULL OR seq <= ?)
       AND (scope = '' OR scope NOT IN (SELECT id FROM scopes))`,
    [sandbox.id, throughCursor, await newestBeyond(retention.findings, 'AND rules IS NOT NULL')],
  );
  return { count, throughCursor };
}

/** The last resort, as when a frozen clock lets nothing fall due: what is due last goes first. */
async function trimTimers({ sql, sandbox }: Transaction, keep: number): Promise<Trimmed> {
  const count = await sql.run(
    `DELETE FROM timers WHERE seq IN (SELECT seq FROM timers WHERE sandbox = ? AND scope = ''
       ORDER BY due_at, seq LIMIT 100000 OFFSET ?)`,
    [sandbox.id, keep],
  );
  return { count };
}
