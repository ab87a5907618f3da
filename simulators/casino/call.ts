import { randomHex, type Amount, type Edited } from '../../src/core/index.js';

export type MoneyAction = 'bet' | 'win' | 'refund' | 'rollback';

/** What a call can vary in only where its dialect has the fields. */
export interface Particulars {
  /** Such as `tip` for a bet, or `jackpot` for a win. */
  type?: string;
  /** It names a game that nobody has launched. */
  unknownGame?: boolean;
}

/** An entry in the list of a rollback. */
export type Listed = Pick<MoneyCall, 'action' | 'transactionId' | 'amount' | 'type' | 'parentId'>;

interface CallBase extends Particulars, Edited {
  label: string;
  /** Whose balance is audited. */
  player: { id: string; currency: string };
  /** What goes on the wire in place of the player's own id or currency. */
  mismatch?: { id?: string; currency?: string };
  sessionId: string;
  gameUuid: string;
  /** It is sent to learn whether the wallet takes it, so a refusal is no finding. */
  experiment?: boolean;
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
  /** What a rollback undoes, in a dialect that sends a list. `amount` is then the list's sum. */
  listed?: Listed[];
  /** A reversal of what was played in another round, or by another player. */
  astray?: 'round' | 'player';
  /** The free-spin campaign that it belongs to, and the spins left after this one. */
  campaign?: { id: string; left: number };
  onFailure: 'refund' | 'resend' | 'nothing';
}

/** A callback in no dialect. */
export type CasinoCall = BalanceCall | MoneyCall;

/** Why a wallet refused, as far as its dialect can say. `unstated` is any reason but funds. */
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
  | 'unstated'
  | 'error';

/** A wallet's reply in no dialect. */
export interface CasinoReply {
  /** `duplicate` says that the call was applied earlier; `unknown` is a reply that says nothing. */
  verdict: 'accepted' | 'duplicate' | 'refused' | 'unknown';
  /** The provider cannot use it, whatever the wallet meant. */
  malformed?: boolean;
  isServerError?: boolean;
  reason?: Reason;
  /** As the provider records it. */
  code?: string;
  /** The wallet's own words, where its code says little. */
  description?: string;
  balance?: Amount;
  walletId?: string;
  /** How many ids of a rollback's list it does not give back, in a dialect that asks for them. */
  unechoed?: number;
}

export function freshId(): string {
  return randomHex(16);
}

/** What the provider makes of a reply, or of having none. */
export function outcomeOf(reply: CasinoReply | undefined): 'accepted' | 'refused' | 'failed' {
  if (!reply || reply.malformed || reply.verdict === 'unknown') return 'failed';
  return reply.verdict === 'refused' ? 'refused' : 'accepted';
}
