import type { Collection } from '../../src/core/index.js';
import { casinoState } from '../casino/state.js';
import type { RecentCalls } from '../common/rate-limit.js';

export interface Campaign {
  id: string;
  playerId: string;
  currency: string;
  gameUuid: string;
  quantity: number;
  left: number;
  validFromMs: number;
  validUntilMs: number;
  stake: { betId: string; denomination: string } | { totalBetId: number };
  canceled: boolean;
  totalWin: string;
}

export interface Voucher {
  id: string;
  playerId: string;
  currency: string;
  title: string;
  playable: string;
  maxWinnings: string;
  winnings: string;
  validFromMs: number;
  validUntilMs: number;
  ended?: 'Finished' | 'Canceled' | 'Forfeited';
}

/** How much of the merchant's allowances has gone, in one currency. */
export interface Usage {
  currency: string;
  staked: string;
  freespins: number;
}

export const { sessions, sessionByPlayer, transactions } = casinoState('slotegrator');

export const campaigns: Collection<Campaign> = {
  name: 'slotegrator.campaigns',
  groupOf: ({ playerId }) => playerId,
  isLive: ({ left, canceled }) => left > 0 && !canceled,
};

export const vouchers: Collection<Voucher> = {
  name: 'slotegrator.vouchers',
  groupOf: ({ playerId }) => playerId,
  isLive: ({ ended }) => ended === undefined,
};

/** By currency. */
export const usage: Collection<Usage> = { name: 'slotegrator.usage', isLive: () => true };

/** By session: the balance that the operator last told the game to show. */
export const notices: Collection<{ sessionId: string; balance: string }> = {
  name: 'slotegrator.notices',
};

/** One record: the newest launch, which /self-validate plays in. */
export const launches: Collection<{ sessionId: string; atMs: number }> = {
  name: 'slotegrator.launches',
};

export const recentListings: RecentCalls = { name: 'slotegrator.recent-listings', keepMs: 60_000 };
