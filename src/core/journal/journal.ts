import type { Sql, SqlValue, Writer } from '../store/database.js';
import { storageKey } from '../store/storage-key.js';
import type { HeldEntries } from './held-entries.js';
import type { JournalEntry } from './journal-entry.js';
import { toEntry, type Draft, type EntryContext } from './to-entry.js';

const COLUMNS = 'sandbox, scope, provider, direction, operation, player_id, rules, body';
const writeInRoot = writerOf(COLUMNS, '?, ?, ?, ?, ?, ?, ?, ?');
const writeInScope = writerOf(
  `${COLUMNS}, run_id, scenario`,
  `?, ?, ?, ?, ?, ?, ?, ?,
   (SELECT run_id FROM scopes WHERE id = ?), (SELECT scenario FROM scopes WHERE id = ?)`,
);
// Worded so that SQLite takes the partial index on `scope`, and not the one on `sandbox`.
const IN_SCOPE = "sandbox + 0 = ? AND scope = ? AND scope <> ''";

/** What a journal needs of its sandbox. */
interface Owner extends EntryContext {
  id: number;
  journalHasGrown: boolean;
}

/** One scope's exchanges and findings, inside one transaction. */
export class Journal {
  constructor(
    private readonly sql: Sql,
    private readonly sandbox: Owner,
    private readonly scope: string,
    private readonly nowMs: number,
    private readonly held?: HeldEntries,
  ) {
    held?.date((draft) => toEntry(sandbox, nowMs, draft));
  }

  write(draft: Draft): Promise<void> {
    return this.append(toEntry(this.sandbox, this.nowMs, draft));
  }

  /** Adds an entry as it is, such as one that another scope has handed over. */
  append(entry: JournalEntry): Promise<void> {
    const { provider, direction, operation, playerId, findings } = entry;
    this.sandbox.journalHasGrown = true;
    const { scope } = this;
    const values = [
      this.sandbox.id,
      scope,
      provider,
      direction,
      storageKey(operation),
      playerId === undefined ? null : storageKey(playerId),
      findings.length === 0 ? null : ` ${findings.map(({ rule }) => rule).join(' ')} `,
      JSON.stringify(entry),
    ];
    if (scope === '') this.sql.defer(writeInRoot, values);
    else this.sql.defer(writeInScope, [...values, scope, scope]);
    return Promise.resolve();
  }

  /** The entries in the order in which they began. */
  async read(): Promise<JournalEntry[]> {
    const rows = await this.sql.rows<{ body: string }>(
      `SELECT body FROM journal WHERE ${this.scope === '' ? 'sandbox = ? AND scope = ?' : IN_SCOPE}
       ORDER BY seq`,
      [this.sandbox.id, this.scope],
    );
    return [...(this.held?.bodies ?? []), ...rows.map(({ body }) => body)]
      .map((body) => JSON.parse(body) as JournalEntry)
      .sort((left, right) => left.startedAtMs - right.startedAtMs);
  }

  /** Drops the entries, unless they belong to a run that the service keeps. */
  async clear(): Promise<void> {
    this.held?.bodies.splice(0);
    await this.sql.run(`DELETE FROM journal WHERE ${IN_SCOPE} AND run_id IS NULL`, [
      this.sandbox.id,
      this.scope,
    ]);
  }
}

function writerOf(columns: string, values: string): Writer<SqlValue[]> {
  const insert = { head: `INSERT INTO journal (${columns}) VALUES`, row: `(${values})`, tail: '' };
  return (connection, rows) => connection.insert(insert, rows);
}
