import {
  amountOf,
  formatAmount,
  parseAmount,
  ROOT_SCOPE,
  type Transaction,
} from '../../../src/core/index.js';
import type { CasinoTransaction } from '../../casino/state.js';
import * as state from '../state.js';
import { usageOf } from './usage.js';

/** Adds an accepted call to its campaign's winnings, or to the allowance that has been used. */
export async function book(tx: Transaction, { call }: CasinoTransaction): Promise<void> {
  const { currency } = call.player;
  const amount = parseAmount(call.amount) ?? 0n;
  if (amount <= 0n || call.mismatch) return;
  const plus = (sum: string) => formatAmount(amountOf(sum) + amount, currency);

  if (call.action === 'bet' && tx.scopeId === ROOT_SCOPE) {
    const usage = await usageOf(tx, currency);
    await tx.records.put(state.usage, currency, { ...usage, staked: plus(usage.staked) });
  } else if (call.action === 'win' && call.campaign) {
    const campaign = await tx.records.get(state.campaigns, call.campaign.id);
    if (!campaign) return;
    const totalWin = plus(campaign.totalWin);
    await tx.records.put(state.campaigns, campaign.id, { ...campaign, totalWin });
  }
}
