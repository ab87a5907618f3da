import type { Sandbox } from '../sandbox/sandbox.js';
import type { Sql } from '../store/database.js';
import { storageKey } from '../store/storage-key.js';
import type { JournalEntry } from './journal-entry.js';
import { toEntry, type Draft } from './to-entry.js';

/** One scope's exchanges and findings, inside one transaction. */
export class Journal {
  constructor(
    private readonly sql: Sql,
    private readonly sandbox: Sandbox,
    private readonly scope: string,
    private readonly nowMs: number,
  ) {}

  write(draft: Draft): Promise<void> {
    return this.append(toEntry(this.sandbox, this.nowMs, draft));
  }

  /** Adds an entry as it is, such as one that another scope has handed over. */
  async append(entry: JournalEntry): Promise<void> {
    await this.sql.run(
      `INSERT INTO journal (sandbox, scope, provider, player_id, findings, body)
       VALUES (?, ?, ?, ?, ?, ?)`,
      [
        this.sandbox.name,
        this.scope,
        entry.provider,
        entry.playerId === undefined ? null : storageKey(entry.playerId),
        entry.findings.length,
        JSON.stringify(entry),
      ],
    );
  }

  /** The entries in the order in which they began. */
  async read(): Promise<JournalEntry[]> {
    const rows = await this.sql.rows<{ body: string }>(
      'SELECT body FROM journal WHERE sandbox = ? AND scope = ? ORDER BY seq',
      [this.sandbox.name, this.scope],
    );
    return rows
      .map((row) => JSON.parse(row.body) as JournalEntry)
      .sort((left, right) => left.startedAtMs - right.startedAtMs);
  }

  /** Drops all but the newest entries, and says how many went. */
  trim(keep: number): Promise<number> {
    const scope = [this.sandbox.name, this.scope];
    return this.sql.run(
      `DELETE FROM journal WHERE sandbox = ? AND scope = ? AND seq <= (
         SELECT seq FROM journal WHERE sandbox = ? AND scope = ? ORDER BY seq DESC LIMIT 1 OFFSET ?)`,
      [...scope, ...scope, keep],
    );
  }
}
