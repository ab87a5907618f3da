import { randomUUID } from 'node:crypto';
import type { Amount } from '../../src/core/money/amount.js';

export type MoneyAction = 'bet' | 'win' | 'refund' | 'rollback';

interface CallBase {
  label: string;
  /** Whose balance is audited. */
  player: { id: string; currency: string };
  /** What goes on the wire in place of the player's own id or currency. */
  mismatch?: { id?: string; currency?: string };
  sessionId: string;
  gameUuid: string;
  /** Fields that the contract does not list. */
  extra?: Record<string, string>;
}

export interface BalanceCall extends CallBase {
  action: 'balance';
  /** The transaction that stands or falls with this call. */
  confirms?: string;
}

export interface MoneyCall extends CallBase {
  action: MoneyAction;
  transactionId: string;
  /** As it is sent, which need not be a number. */
  amount: string;
  roundId: string;
  final: boolean;
  /** What a refund or rollback reverses. */
  parentId?: string;
  onFailure: 'refund' | 'resend' | 'nothing';
}

/** A callback in no dialect. */
export type CasinoCall = BalanceCall | MoneyCall;

/** Why a wallet refused, as far as its dialect can say. */
export type Reason =
  | 'funds'
  | 'limit'
  | 'amount'
  | 'request'
  | 'currency'
  | 'player'
  | 'locked'
  | 'session'
  | 'game'
  | 'transaction'
  | 'not-allowed'
  | 'error';

/** A wallet's reply in no dialect. */
export interface CasinoReply {
  /** `duplicate` says that the call was applied earlier; `unknown` is a reply that says nothing. */
  verdict: 'accepted' | 'duplicate' | 'refused' | 'unknown';
  /** The provider cannot use it, whatever the wallet meant. */
  malformed?: boolean;
  reason?: Reason;
  /** As the provider records it. */
  code?: string;
  balance?: Amount;
  walletId?: string;
}

export function freshId(): string {
  return randomUUID().replaceAll('-', '');
}

/** What the provider makes of a reply, or of having none. */
export function outcomeOf(reply: CasinoReply | undefined): 'accepted' | 'refused' | 'failed' {
  if (!reply || reply.malformed || reply.verdict === 'unknown') return 'failed';
  return reply.verdict === 'refused' ? 'refused' : 'accepted';
}
