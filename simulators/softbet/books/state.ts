import type { Collection } from '../../../src/core/store/records.js';
import type { MoneyAction } from '../../casino/call.js';

/** A transaction that the wallet accepted. */
export interface Entry {
  id: string;
  action: MoneyAction;
  playerId: string;
  scopeId: string;
  roundId: string;
  parentId?: string;
  currency: string;
  amount: string;
  /** Below zero where a fee was given back. */
  feeUsd: string;
  /** How much of it has been reversed, once any reversal has named it. */
  reversed?: string;
  status: 'completed' | 'rolled_back';
  createdAt: string;
}

/** Stakes and wins are net of reversals. */
export interface Totals {
  stakes: string;
  wins: string;
  ggr: string;
  feeUsd: string;
}

export const entries: Collection<Entry> = {
  name: 'softbet.book-entries',
  groupOf: ({ playerId }) => playerId,
};

export const rounds: Collection<Totals> = { name: 'softbet.rounds' };

export const dailyGgr: Collection<Totals & { day: string; currency: string }> = {
  name: 'softbet.daily-ggr',
};

/** One record. */
export const usdBalances: Collection<{ usdBalance: string }> = { name: 'softbet.usd-balance' };
