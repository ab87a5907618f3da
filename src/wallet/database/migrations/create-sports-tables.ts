import { sql } from 'kysely';
import type { Sql } from '../database.js';

export async function createSportsTables(transaction: Sql): Promise<void> {
  await sql`
    create table sports_bets (
      player_id text not null references players (id),
      id text not null,
      status text not null,
      is_bonus integer not null,
      stake text not null,
      primary key (player_id, id)
    )`.execute(transaction);

  await sql`
    create table player_tokens (
      player_id text not null references players (id),
      digest text not null,
      primary key (player_id, digest)
    )`.execute(transaction);

  await sql`
    create table signing_keys (
      purpose text primary key,
      id text not null,
      private_key text not null
    )`.execute(transaction);
}
