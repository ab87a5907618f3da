import { randomUUID } from 'node:crypto';
import type { Account } from './player.js';
import type { Posting, Transaction } from './transactions.js';

/** The key is taken: under the player's lock, that means by a call for another player. */
export class KeyTakenError extends Error {}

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
  await account.sql.insertInto('ledger_entries').values(entries).execute();

  // Reading and then writing a balance is safe only because the player is locked.
  const { player } = account;
  const next = { cash: player.cash + cash, bonus: player.bonus + bonus, held: player.held + held };
  await account.sql
    .updateTable('players')
    .set({ cash: String(next.cash), bonus: String(next.bonus), held: String(next.held) })
    .where('id', '=', player.id)
    .execute();
  account.player = { ...player, ...next };
  return transaction;
}

async function record({ sql }: Account, transaction: Transaction): Promise<void> {
  const { provider, externalId, kind } = transaction;
  const result = await sql
    .insertInto('ledger_transactions')
    .values({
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
    })
    .onConflict((conflict) => conflict.columns(['provider', 'external_id', 'kind']).doNothing())
    .executeTakeFirstOrThrow();
  if (result.numInsertedOrUpdatedRows === 0n) {
    throw new KeyTakenError(`Cannot post ${provider} ${kind} "${externalId}" a second time.`);
  }
}
