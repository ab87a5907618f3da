import type { Tables } from '../database/database.js';
import { prepareQuery } from '../database/prepare-query.js';
import type { Account } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';

const insertStake = prepareQuery((sql, row: Tables['ucrm_unsettled_stakes']) =>
  sql.insertInto('ucrm_unsettled_stakes').values(row),
);

/** Keeps a bet until its round is settled. One that names no round can be tied to no win. */
export async function keepStake({ sql }: Account, bet: Transaction, amount = bet.amount) {
  if (bet.roundId === undefined || amount <= 0n) return;
  await insertStake(sql, { round: roundOf(bet), transaction_id: bet.id, amount: String(amount) });
}

export async function reduceStake(account: Account, bet: Transaction, by: bigint) {
  const kept = await account.sql
    .deleteFrom('ucrm_unsettled_stakes')
    .where('round', '=', roundOf(bet))
    .where('transaction_id', '=', bet.id)
    .returning('amount')
    .executeTakeFirst();
  if (kept) await keepStake(account, bet, BigInt(kept.amount) - by);
}

/** Removes the stakes that wait in a play's round. Gives their sum, and the id of one of their bets. */
export async function takeStakes({ sql }: Account, play: Transaction) {
  const rows = await sql
    .deleteFrom('ucrm_unsettled_stakes')
    .where('round', '=', roundOf(play))
    .returningAll()
    .execute();
  const stake = rows.reduce((sum, row) => sum + BigInt(row.amount), 0n);
  return { stake, betId: rows[0]?.transaction_id };
}

function roundOf({ playerId, provider, roundId }: Transaction): string {
  return JSON.stringify([playerId, provider, roundId]);
}
