import { LRUCache } from 'lru-cache';
import { Account } from '../audit/account.js';
import { clearFaults } from '../faults/standing-faults.js';
import type { HeldEntries } from '../journal/held-entries.js';
import type { JournalEntry } from '../journal/journal-entry.js';
import type { Draft } from '../journal/to-entry.js';
import { clocks } from './clock.js';
import { Learned } from './learned.js';
import type { Sandbox } from './sandbox.js';
import { playerScopes, Transaction } from './transaction.js';

const MOST_PASSING_PLAYERS = 200;

/** Why a scenario goes no further. `silence` and `fault` come with a finding. */
export interface Halt {
  cause: 'skip' | 'silence' | 'fault';
  reason: string;
}

/** A time in which the wallet is down at our own request. */
export interface Outage {
  /** Resolves when the wallet answers again, or has been given up. */
  ended: Promise<void>;
  hasCutCalls: boolean;
}

/**
 * A part of a sandbox with a clock, faults, timers and journal of its own. Each scenario has one,
 * and owns its players through it; all other traffic is in the sandbox's root scope.
 */
export class Scope {
  halted: Halt | undefined;
  outage: Outage | undefined;
  /** When the latest restart was seen to stop the wallet, in real time. */
  walletStoppedAtMs: number | undefined;
  callsSent = 0;
  /** Lets another scenario start, while this one waits for real time to pass. */
  giveWay: (() => void) | undefined;
  private readonly enrolled = new Map<string, Account>();
  private passing: LRUCache<string, Account> | undefined;

  constructor(
    readonly sandbox: Sandbox,
    readonly id: string,
    readonly learned = new Learned(),
    readonly held?: HeldEntries,
  ) {}

  transact<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    const { sandbox } = this;
    return sandbox.database.transact(sandbox.lock, async (sql) =>
      work(await Transaction.open(sql, sandbox, this.id)),
    );
  }

  /** Ends the scenario after the calls that are under way. The root scope never ends. */
  halt(cause: Halt['cause'], reason: string): void {
    if (this !== this.sandbox.root) this.halted ??= { cause, reason };
  }

  /** Runs the tidying up that follows a scenario, however that ended. */
  async despiteHalt<Result>(tidy: () => Promise<Result>): Promise<Result> {
    const { halted } = this;
    this.halted = undefined;
    try {
      return await tidy();
    } finally {
      // A scenario that was played to its end is not skipped for what happens after it.
      this.halted = halted;
    }
  }

  /** Takes a player into this scope, under each id that the providers know them by. */
  async enrol(playerIds: string[], account: Account): Promise<void> {
    for (const id of playerIds) this.enrolled.set(id, account);
    await this.transact(async (tx) => {
      for (const id of playerIds) await tx.records.put(playerScopes, id, this.id);
    });
  }

  isEnrolled(playerId: string): boolean {
    return this.enrolled.has(playerId);
  }

  /** The balance of a player who is not enrolled is unknown, so only replies are judged. */
  accountOf(playerId: string, currency: string): Account {
    const enrolled = this.enrolled.get(playerId);
    if (enrolled) return enrolled;
    this.passing ??= new LRUCache({ max: MOST_PASSING_PLAYERS });
    const key = `${currency} ${playerId}`;
    const account = this.passing.get(key) ?? new Account(currency);
    this.passing.set(key, account);
    return account;
  }

  /** Journals what goes with no change of state. */
  async record(draft: Draft): Promise<void> {
    if (this.held) this.held.add(draft);
    else await this.transact((tx) => tx.journal.write(draft));
  }

  /** Journals checks that belong to no exchange. */
  note(note: Pick<Draft, 'provider' | 'label' | 'playerId' | 'origin' | 'checks'>): Promise<void> {
    return this.record({ direction: 'note', operation: 'note', ...note });
  }

  /** Gives the players back, drops what is pending, and hands over the journal. */
  close(): Promise<JournalEntry[]> {
    // If this fails, the upkeep finds a stored scope that is not open, and closes it.
    const closing = this.transact(async (tx) => {
      await tx.records.deleteGroup(playerScopes, this.id);
      await tx.records.delete(clocks, this.id);
      await tx.timers.clear();
      await clearFaults(tx);
      const journal = await tx.journal.read();
      await tx.journal.clear();
      await tx.sql.run('DELETE FROM scopes WHERE id = ?', [this.id]);
      return journal;
    });
    return closing.finally(() => this.sandbox.openScopes.delete(this.id));
  }
}
