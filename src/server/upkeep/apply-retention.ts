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
  const trim = async (what: string, work: (tx: Transaction) => Promise<Trimmed>) => {
    const noted = await sandbox.root.transact(async (tx) => {
      const trimmed = await work(tx);
      return trimmed.count > 0 ? noteDrop(tx, { what, ...trimmed }) : undefined;
    });
    const period = (drop?: Drop) => Math.floor((drop?.lastAtMs ?? 0) / LOG_EVERY_MS);
    if (!noted || period(noted.before) === period(noted.now)) return;
    const fields = { sandbox: sandbox.name, what, droppedSoFar: noted.now.count };
    log(what === 'pending' ? 'warn' : 'info', 'The retention dropped something.', fields);
  };

  const grown = [...sandbox.grown].filter(({ keepMs }) => keepMs === undefined);
  sandbox.grown.clear();
  for (const collection of grown) {
    await trim(collection.name, async (tx) => ({
      count: await trimRecords(tx, collection, retention.records),
    }));
  }
  if (!sandbox.journalHasGrown) return;
  sandbox.journalHasGrown = false;
  await trim('journal', (tx) => trimJournal(tx, retention));
  await trim('pending', (tx) => trimTimers(tx, retention.pending));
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
