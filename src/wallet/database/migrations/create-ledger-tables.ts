import { sql } from 'kysely';
import type { Sql } from '../database.js';

export async function createLedgerTables(transaction: Sql): Promise<void> {
  await sql`
    create table players (
      id text primary key,
      currency text not null,
      cash text not null,
      bonus text not null,
      held text not null,
      blocked integer not null
    )`.execute(transaction);

  // The unique constraint is what makes a call idempotent, whatever the code above it does.
  await sql`
    create table ledger_transactions (
      id text primary key,
      provider text not null,
      external_id text not null,
      kind text not null,
      player_id text not null references players (id),
      amount text not null,
      cash text not null,
      bonus text not null,
      parent_id text,
      round_id text,
      created_at text not null,
      unique (provider, external_id, kind)
    )`.execute(transaction);

  await sql`
    create table ledger_entries (
      transaction_id text not null references ledger_transactions (id),
      account text not null,
      amount text not null,
      primary key (transaction_id, account)
    )`.execute(transaction);
}
