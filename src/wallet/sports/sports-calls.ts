import type { TransactionKey } from '../ledger/transactions.js';

export const sportsKinds = [
  'reserve',
  'confirm',
  'refundBet',
  'settleBet',
  'debit',
  'credit',
] as const;
export type SportsKind = (typeof sportsKinds)[number];

/** The kind is part of the key, because one bet's reserve, confirm and refund may share an id. */
export interface SportsCall extends TransactionKey {
  kind: SportsKind;
  playerId: string;
  betId: string;
  isBonus: boolean;
  amount: bigint;
  /** On a debit or a credit. */
  transactionType?: string;
  /** The player's own, on a reserve. */
  token?: string;
}

export type SportsRefusal =
  | 'malformed'
  | 'stranger'
  | 'unknown-player'
  | 'wrong-currency'
  | 'id-reused'
  | 'bad-token'
  | 'player-blocked'
  | 'insufficient-funds'
  | 'over-limit'
  | 'unknown-bet'
  | 'bet-exists'
  | 'bet-closed'
  | 'above-reserve'
  | 'failure';

export type SportsResult = { outcome: 'applied' | 'repeated' } | { refusal: SportsRefusal };
