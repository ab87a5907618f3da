import { expect } from 'vitest';
import type { Sql } from '../../src/wallet/database/database.js';

/** Each transaction's entries sum to zero, and each balance is the sum of its entries. */
export async function auditLedger(sql: Sql) {
  const entries = await sql
    .selectFrom('ledger_entries')
    .innerJoin('ledger_transactions', 'id', 'transaction_id')
    .select(['transaction_id', 'player_id', 'account', 'ledger_entries.amount'])
    .execute();
  const sums = new Map<string, bigint>();
  for (const entry of entries) {
    for (const key of [entry.transaction_id, `${entry.player_id} ${entry.account}`]) {
      sums.set(key, (sums.get(key) ?? 0n) + BigInt(entry.amount));
    }
  }
  expect(entries.length).toBeGreaterThan(0);
  expect(entries.filter((entry) => sums.get(entry.transaction_id) !== 0n)).toEqual([]);
  for (const player of await sql.selectFrom('players').selectAll().execute()) {
    for (const account of ['cash', 'bonus', 'held'] as const) {
      expect(BigInt(player[account])).toBe(sums.get(`${player.id} ${account}`) ?? 0n);
    }
  }
}
