import type { Player } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';

export interface Caller {
  provider: string;
  playerId: string;
  currency: string;
  sessionId?: string;
}

interface MoneyCall extends Caller {
  externalId: string;
  amount: bigint;
  roundId?: string;
  gameUuid?: string;
}

export interface Wager extends MoneyCall {
  kind: 'bet' | 'win';
  closesRound?: boolean;
}

export interface ReversalTarget {
  externalId: string;
  /** When given, a transaction of another kind is left alone. */
  kind?: string;
  /** The most to undo. All that still stands, when absent. */
  amount?: bigint;
}

export interface Reversal extends MoneyCall {
  /** A refund can itself be undone. A rollback is final, and can undo a refund. */
  kind: 'refund' | 'rollback';
  targets: ReversalTarget[];
}

export type Play = Wager | Reversal;

export type Refusal =
  | 'unknown-player'
  | 'wrong-currency'
  | 'id-reused'
  | 'player-blocked'
  | 'unknown-session'
  | 'session-expired'
  | 'insufficient-funds'
  | 'invalid-amount'
  | 'over-limit'
  | 'not-allowed'
  | 'already-reversed';

export interface Refused {
  refusal: Refusal;
}

export interface Accepted {
  /**
   * Only `applied` can have moved money. `unknown-target`: a reversal names nothing that is here.
   * `already-reversed`: an earlier reversal left nothing to do.
   */
  outcome: 'applied' | 'repeated' | 'unknown-target' | 'already-reversed';
  /** As the call left them. */
  player: Player;
  transaction: Transaction;
  /** For a refund that moved nothing: the wallet's id for the earlier refund that did. */
  firstRefundId?: string;
}

export type PlayResult = Accepted | Refused;
export type BalanceResult = { player: Player } | Refused;

export function isReversal(play: Play): play is Reversal {
  return 'targets' in play;
}

export function parentIdOf(play: Play): string | undefined {
  return isReversal(play) ? play.targets[0]?.externalId : undefined;
}
