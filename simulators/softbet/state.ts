import type { Collection } from '../../src/core/index.js';
import type { MoneyAction } from '../casino/call.js';
import { casinoState } from '../casino/state.js';
import type { RecentCalls } from '../common/rate-limit.js';
import type { AccountSettings } from './account-settings.js';
import { WINDOW_SECONDS } from './signing.js';
import type { ApiSchemas } from './specs.js';

export const { sessions, sessionByPlayer, transactions } = casinoState('softbet');

export type CampaignKind = 'free-spins' | 'vouchers';

/** A grant of free spins or of vouchers. Each spin or voucher is played once. */
export interface Campaign {
  id: string;
  kind: CampaignKind;
  scopeId: string;
  name?: string;
  playerId: string;
  playerName?: string;
  /** Free spins only. */
  gameUuid?: string;
  currency: string;
  count: number;
  /** The worth of one spin or voucher. */
  amount: string;
  createdAtMs: number;
  validUntilMs?: number;
  /** As SoftBet last saw it, which lags behind play and the clock until it reconciles. */
  status: ApiSchemas['CampaignStatus'];
  left: number;
  won: string;
  /** Why it failed. */
  error?: { code: string; message: string };
}

export const campaigns: Collection<Campaign> = {
  name: 'softbet.campaigns',
  groupOf: ({ playerId }) => playerId,
  isLive: ({ status, left }) => status === 'active' && left > 0,
};

/** One request of a player to be excluded. Without `days` it has no end. */
export interface Term {
  days?: number;
  untilMs?: number;
  reason?: string;
}

/** By player id. */
export const exclusions: Collection<{ playerId: string; terms: Term[] }> = {
  name: 'softbet.exclusions',
  isLive: () => true,
};

/** A transaction that the wallet accepted. */
export interface BookEntry {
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

export const entries: Collection<BookEntry> = {
  name: 'softbet.book-entries',
  groupOf: ({ playerId }) => playerId,
};

export const rounds: Collection<Totals> = { name: 'softbet.rounds' };

export const dailyGgr: Collection<Totals & { day: string; currency: string }> = {
  name: 'softbet.daily-ggr',
};

/** One record. */
export const usdBalances: Collection<{ usdBalance: string }> = { name: 'softbet.usd-balance' };

export type AccountChanges = AccountSettings & { keyRotated?: boolean };

export const accountChanges: Collection<AccountChanges> = {
  name: 'softbet.account-changes',
  usuallyEmpty: true,
};

/** By scope. A scenario's changes hold for its own players only, and are of no use after it. */
export const scenarioChanges: Collection<AccountChanges> = {
  name: 'softbet.scenario-changes',
  usuallyEmpty: true,
  keepMs: 86_400_000,
};

// A timestamp may be ahead by the window, and so stay valid for twice as long.
export const nonces: Collection<true> = {
  name: 'softbet.nonces',
  keepMs: 2 * WINDOW_SECONDS * 1000,
  keepsAll: true,
};

export const recentCalls: RecentCalls = { name: 'softbet.recent-calls', keepMs: 60_000 };
