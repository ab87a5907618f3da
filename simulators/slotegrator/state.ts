import type { Collection } from '../../src/core/store/records.js';
import { casinoState } from '../casino/state.js';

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

interface Collections {
  campaigns: Collection<Campaign>;
  vouchers: Collection<Voucher>;
  usage: Collection<Usage>;
  /** By session: the balance that the operator last told the game to show. */
  notices: Collection<{ sessionId: string; balance: string }>;
  /** One record, `NEWEST`: the launch that /self-validate plays in. */
  launches: Collection<{ sessionId: string; atMs: number }>;
}

export const NEWEST = 'newest';

const own: Collections = {
  campaigns: {
    name: 'slotegrator.campaigns',
    groupOf: ({ playerId }) => playerId,
    isLive: ({ left, canceled }) => left > 0 && !canceled,
  },
  vouchers: {
    name: 'slotegrator.vouchers',
    groupOf: ({ playerId }) => playerId,
    isLive: ({ ended }) => ended === undefined,
  },
  usage: { name: 'slotegrator.usage', isLive: () => true },
  notices: { name: 'slotegrator.notices' },
  launches: { name: 'slotegrator.launches' },
};

export const state = { ...casinoState('slotegrator'), ...own };
