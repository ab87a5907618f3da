import { sql } from 'kysely';
import type { Sql } from '../database.js';

export async function createCasinoTables(transaction: Sql): Promise<void> {
  await sql`
    create table game_sessions (
      player_id text not null references players (id),
      provider text not null,
      id text not null,
      game_uuid text,
      expired integer not null,
      primary key (player_id, provider, id)
    )`.execute(transaction);

  // The target is the provider's id and no foreign key, because it may not have arrived yet.
  await sql`
    create table casino_reversals (
      player_id text not null references players (id),
      provider text not null,
      target_id text not null,
      target_kind text,
      transaction_id text not null references ledger_transactions (id),
      cash text not null,
      bonus text not null,
      voids integer not null
    )`.execute(transaction);

  await sql`
    create index casino_reversals_by_target
    on casino_reversals (player_id, provider, target_id)`.execute(transaction);
}
