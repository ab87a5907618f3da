import { sql } from 'kysely';
import type { Sql } from '../database.js';

export async function createBonusTables(transaction: Sql): Promise<void> {
  const statements = [
    // The unique grant id is what makes a grant idempotent, even across players.
    sql`
      create table bonuses (
        id text primary key,
        grant_id text not null unique,
        player_id text not null references players (id),
        currency text not null,
        status text not null,
        amount text not null,
        required text not null,
        max_bet text,
        wagered text not null,
        progress text not null,
        won text not null,
        position integer not null,
        expires_at_ms double precision not null
      )`,
    sql`create index bonuses_by_player on bonuses (player_id, status)`,
    sql`create index bonuses_by_expiry on bonuses (status, expires_at_ms)`,
    sql`
      create table bonus_plays (
        transaction_id text primary key references ledger_transactions (id),
        bonus_id text not null references bonuses (id),
        round_id text not null,
        kind text not null,
        amount text not null,
        progress text not null,
        bonus_part text not null
      )`,
    sql`create index bonus_plays_by_round on bonus_plays (bonus_id, round_id)`,
    sql`create table ucrm_player_events (id text primary key, body text not null)`,
    sql`
      create table ucrm_outbox (
        id text primary key,
        kind text not null,
        lane text not null,
        position double precision not null,
        body text not null,
        tries integer not null,
        due_at_ms double precision not null
      )`,
    sql`create index ucrm_outbox_by_due on ucrm_outbox (due_at_ms)`,
    sql`create index ucrm_outbox_by_kind on ucrm_outbox (kind, position)`,
  ];
  for (const statement of statements) await statement.execute(transaction);
}
