import { sql } from 'kysely';
import type { Sql } from '../database.js';

export async function createUnsettledStakes(transaction: Sql): Promise<void> {
  await sql`
    create table ucrm_unsettled_stakes (
      round text not null,
      transaction_id text not null,
      amount text not null,
      primary key (round, transaction_id)
    )`.execute(transaction);
}
