import { amountOf, formatAmount, type Amount, type Transaction } from '../../../src/core/index.js';
import { settings } from '../settings.js';
import { usdBalances } from '../state.js';

const ID = 'operator';

/** What the operator holds with SoftBet. Fees may take it below zero. */
export async function readUsdBalance(tx: Transaction): Promise<string> {
  const stored = await tx.records.get(usdBalances, ID);
  return stored?.usdBalance ?? formatAmount(amountOf(settings.of(tx.sandbox).openingUsd), 'USD');
}

export async function moveUsdBalance(tx: Transaction, by: Amount): Promise<string> {
  const usdBalance = formatAmount(amountOf(await readUsdBalance(tx)) + by, 'USD');
  await tx.records.put(usdBalances, ID, { usdBalance });
  return usdBalance;
}
