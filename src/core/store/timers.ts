import type { Sql } from './database.js';
import { storageKey } from './storage-key.js';

export interface Timer<Payload = unknown> {
  id: string;
  kind: string;
  /** On the scope's clock. */
  dueAtMs: number;
  playerId?: string;
  /** Falls due as soon as another call for the same player has gone out. */
  overtakable?: boolean;
  payload: Payload;
}

const IN_SCOPE = 'sandbox = ? AND scope = ?';
const MOST_LISTED = 1000;

/**
 * One scope's pending work, inside one transaction. A timer stays stored, under a lease in real
 * time, while it runs; if its process dies, it is taken again when the lease ends.
 */
export class Timers {
  private readonly scope: [sandbox: number, scope: string];

  constructor(
    private readonly sql: Sql,
    sandbox: number,
    scope: string,
  ) {
    this.scope = [sandbox, scope];
  }

  /** Sets the timer, in place of any with its id. With a lease, the caller is about to run it. */
  async set(timer: Timer, leaseMs = 0): Promise<void> {
    await this.sql.run(
      `INSERT INTO timers
         (sandbox, scope, id, kind, player_id, due_at, overtakable, leased_until, body)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (sandbox, id) DO UPDATE
       SET scope = excluded.scope, due_at = excluded.due_at, overtakable = excluded.overtakable,
         leased_until = excluded.leased_until, body = excluded.body`,
      [
        ...this.scope,
        storageKey(timer.id),
        timer.kind,
        timer.playerId === undefined ? null : storageKey(timer.playerId),
        Math.floor(timer.dueAtMs),
        timer.overtakable ? 1 : 0,
        leaseMs > 0 ? Date.now() + leaseMs : 0,
        JSON.stringify(timer),
      ],
    );
  }

  /** The earliest timer that is due by `untilMs` and that nobody is running. */
  async next(untilMs: number, playerId?: string): Promise<Timer | undefined> {
    const ofPlayer = playerId === undefined ? [] : [storageKey(playerId)];
    const row = await this.sql.row<Row>(
      selectWhere(
        `AND due_at <= ? AND leased_until <= ? ${ofPlayer.length > 0 ? 'AND player_id = ?' : ''}`,
      ),
      [...this.scope, Math.floor(untilMs), Date.now(), ...ofPlayer, 1],
    );
    return row && timerOf(row);
  }

  /** The pending timers, earliest first. */
  async list(): Promise<Timer[]> {
    return (await this.sql.rows<Row>(selectWhere(''), [...this.scope, MOST_LISTED])).map(timerOf);
  }

  /** Whether any process is running one of the timers. */
  async anyRunning(): Promise<boolean> {
    const values = [...this.scope, Date.now(), 1];
    return (await this.sql.row(selectWhere('AND leased_until > ?'), values)) !== undefined;
  }

  /** Says whether there was such a timer. */
  async remove(id: string): Promise<boolean> {
    const key = [...this.scope, storageKey(id)];
    return (await this.sql.run(`DELETE FROM timers WHERE ${IN_SCOPE} AND id = ?`, key)) > 0;
  }

  async cancel(id: string): Promise<void> {
    const key = [this.scope[0], storageKey(id)];
    await this.sql.run('DELETE FROM timers WHERE sandbox = ? AND id = ?', key);
  }

  /** Removes a timer that has run, unless it was set anew meanwhile. */
  async finish(id: string): Promise<void> {
    const key = [this.scope[0], storageKey(id)];
    await this.sql.run('DELETE FROM timers WHERE sandbox = ? AND id = ? AND leased_until > 0', key);
  }

  async overtake(playerId: string, nowMs: number): Promise<void> {
    await this.sql.run(
      `UPDATE timers SET due_at = ? WHERE ${IN_SCOPE} AND player_id = ? AND overtakable = 1`,
      [nowMs, ...this.scope, storageKey(playerId)],
    );
  }

  async clear(): Promise<void> {
    await this.sql.run(`DELETE FROM timers WHERE ${IN_SCOPE}`, this.scope);
  }
}

interface Row {
  body: string;
  due_at: number;
}

function selectWhere(condition: string): string {
  return `SELECT body, due_at FROM timers WHERE ${IN_SCOPE} ${condition} ORDER BY due_at, seq LIMIT ?`;
}

function timerOf(row: Row): Timer {
  return { ...(JSON.parse(row.body) as Timer), dueAtMs: row.due_at };
}
