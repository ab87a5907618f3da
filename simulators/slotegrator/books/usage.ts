import type { Transaction } from '../../../src/core/index.js';
import * as state from '../state.js';
import type { Usage } from '../state.js';

export async function usageOf(tx: Transaction, currency: string): Promise<Usage> {
  return (await tx.records.get(state.usage, currency)) ?? { currency, staked: '0', freespins: 0 };
}
