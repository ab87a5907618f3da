import { randomUUID } from 'node:crypto';
import type { Tables } from '../database/database.js';
import { prepareQuery } from '../database/prepare-query.js';
import type { Account } from './player.js';
import type { Posting, Transaction } from './transactions.js';

/** The key is taken: under the player's lock, that means by a call for another player. */
export class KeyTakenError extends Error {}

const insertTransaction = prepareQuery((sql, row: Tables['ledger_transactions']) =>
  sql
    .insertInto('ledger_transactions')
    .values(row)
    .onConflict((conflict) => conflict.columns(['provider', 'external_id', 'kind']).doNothing()),
);

const insertEntry = prepareQuery((sql, row: Tables['ledger_entries']) =>
  sql.insertInto('ledger_entries').values(row),
);

const setBalances = prepareQuery(
  (sql, { id, ...balances }: Pick<Tables['players'], 'id' | 'cash' | 'bonus' | 'held'>) =>
    sql.updateTable('players').set(balances).where('id', '=', id),
);

/** Records a call, writes its entries and moves the balances, all in the account's transaction. */
export async function post(account: Account, posting: Posting): Promise<Transaction> {
  const transaction = { ...posting, id: randomUUID(), playerId: account.player.id };
  await record(account, transaction);

  const { cash, bonus, held = 0n } = posting.change;
  const entries = Object.entries({ cash, bonus, held, provider: -(cash + bonus + held) })
    .filter(([, amount]) => amount !== 0n)
    .map(([name, amount]) => ({
      transaction_id: transaction.id,
      account: name,
      amount: String(amount),
    }));
  if (entries.length === 0) return transaction;
  for (const entry of entries) await insertEntry(account.sql, entry);

  // Reading and then writing a balance is safe only because the player is locked.
  const { player } = account;
  const next = { cash: player.cash + cash, bonus: player.bonus + bonus, held: player.held + held };
  await setBalances(account.sql, {
    id: player.id,
    cash: String(next.cash),
    bonus: String(next.bonus),
    held: String(next.held),
  });
  account.player = { ...player, ...next };
  return transaction;
}

async function record({ sql }: Account, transaction: Transaction): Promise<void> {
  const { provider, externalId, kind } = transaction;
  const result = await insertTransaction(sql, {
    id: transaction.id,
    provider,
    external_id: externalId,
    kind,
    player_id: transaction.playerId,
    amount: String(transaction.amount),
    cash: String(transaction.change.cash),
    bonus: String(transaction.change.bonus),
    parent_id: transaction.parentId ?? null,
    round_id: transaction.roundId ?? null,
    created_at: new Date().toISOString(),
  });
  if (result.numAffectedRows === 0n) {
    throw new KeyTakenError(`Cannot post ${provider} ${kind} "${externalId}" a second time.`);
  }
}
