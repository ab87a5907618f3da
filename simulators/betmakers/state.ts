import type { Collection } from '../../src/core/index.js';
import type { BetMakersCall } from './call.js';

const DAY_MS = 86_400_000;

export type BetStatus =
  | 'processing'
  | 'pending'
  | 'unresulted'
  | 'partially-refunded'
  | 'paid'
  | 'unsettled'
  | 'rejected'
  | 'failed'
  | 'cancelled'
  | 'fully-refunded';

export interface Leg {
  kind: 'racing' | 'sport';
  odds: string;
  eventName: string;
  eventId: string;
  /** The race's meeting, or the match's market. */
  groupId: string;
  selectionId: string;
}

export interface Bet {
  id: string;
  ticketId: string;
  /** What messages call it, such as `bet b1`. */
  label: string;
  player: { id: string; currency: string };
  scopeId: string;
  createdAtMs: number;
  status: BetStatus;
  /** Why it was rejected, or failed. */
  reason?: string;
  bonus: boolean;
  legs: Leg[];
  requested: string;
  /** What was reserved; then what was accepted, less any partial refunds. */
  stake: string;
  /** What is to be accepted once the funds are held. Absent if a later action decides. */
  toAccept?: string;
  /** What the standing result or cash-out paid. */
  payout?: string;
  cashedOut?: boolean;
  /** The id of its reserve, if its confirm and refund are to carry that too. */
  sharedId?: string;
  /** Its ids are this UUID, with digits in place of each `x`. */
  idPattern?: string;
  /** The key of a call that the wallet has not accepted yet. The bet goes no further until it has. */
  awaiting?: string;
}

export interface SentCall {
  call: BetMakersCall;
  status: 'pending' | 'accepted' | 'refused' | 'failed';
  /** On the scope's clock. Resends by hand are left out. */
  triedAtMs: number[];
  code?: string;
}

const OPEN: BetStatus[] = [
  'processing',
  'pending',
  'unresulted',
  'partially-refunded',
  'unsettled',
];

export const bets: Collection<Bet> = {
  name: 'betmakers.bets',
  groupOf: ({ player }) => player.id,
  isLive: ({ status, awaiting }) => awaiting !== undefined || OPEN.includes(status),
};

export const calls: Collection<SentCall> = {
  name: 'betmakers.calls',
  groupOf: ({ call }) => call.betId,
  isLive: ({ status }) => status === 'pending' || status === 'failed',
};

/** By digest. */
export const playerTokens: Collection<string> = {
  name: 'betmakers.player-tokens',
  keepMs: 30 * DAY_MS,
};

export interface WalletToken {
  token: string;
  /** Counted from the request for it, and so a little early. */
  expiresAtMs: number;
  /** Counted from the reply, and so a little late. */
  expiredByMs?: number;
}

/** By client and wallet: the token that BetMakers presents. It expires in real time. */
export const walletTokens: Collection<WalletToken> = {
  name: 'betmakers.wallet-tokens',
  keepMs: DAY_MS,
};

/** By digest: when each token of the back office expires, on the sandbox's clock. */
export const officeTokens: Collection<{ expiresAtMs: number }> = {
  name: 'betmakers.office-tokens',
  keepMs: DAY_MS,
};

/** By URL: the operator's JWKS, and when it was fetched, in real time. */
export const keySets: Collection<{ keys: Record<string, unknown>[]; fetchedAtMs: number }> = {
  name: 'betmakers.key-sets',
  keepMs: DAY_MS,
};
