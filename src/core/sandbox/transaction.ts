import { Journal } from '../journal/journal.js';
import type { Sql } from '../store/database.js';
import { Records, type Collection } from '../store/records.js';
import { Timers } from '../store/timers.js';
import { clocks, readClock, REAL_TIME, type Clock } from './clock.js';
import type { Sandbox } from './sandbox.js';

/** The scope of everything that belongs to no scenario. */
export const ROOT_SCOPE = '';

/** By player id: the scope of the scenario that is using the player. */
export const playerScopes: Collection<string> = {
  name: 'core.player-scopes',
  groupOf: (scope) => scope,
  keepsAll: true,
  usuallyEmpty: true,
};

/** Atomic access to a sandbox's state, with one scope's clock, timers and journal. */
export class Transaction {
  /** Virtual time. */
  readonly nowMs: number;
  readonly timers: Timers;
  readonly journal: Journal;

  private constructor(
    /** For the core's own tables. Providers keep to `records`. */
    readonly sql: Sql,
    readonly sandbox: Sandbox,
    readonly scopeId: string,
    readonly records: Records,
    readonly clock: Clock,
  ) {
    this.nowMs = readClock(clock);
    this.timers = new Timers(sql, sandbox.id, scopeId);
    const held = sandbox.openScopes.get(scopeId)?.held;
    this.journal = new Journal(sql, sandbox, scopeId, this.nowMs, held);
  }

  static async open(sql: Sql, sandbox: Sandbox, scopeId: string): Promise<Transaction> {
    const records = new Records(sql, sandbox);
    const clock = (await records.get(clocks, scopeId)) ?? REAL_TIME;
    return new Transaction(sql, sandbox, scopeId, records, clock);
  }

  /** The same transaction, in the scope that the player belongs to. */
  async forPlayer(playerId: string): Promise<Transaction> {
    const scopeId = (await this.records.get(playerScopes, playerId)) ?? ROOT_SCOPE;
    return scopeId === this.scopeId ? this : Transaction.open(this.sql, this.sandbox, scopeId);
  }
}
