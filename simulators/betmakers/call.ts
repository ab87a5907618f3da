import { scaleOf, subunitOf, type Amount, type Edited } from '../../src/core/index.js';
import type { WalletSchemas } from './specs.js';

export const routes = ['reserve', 'confirm', 'refundBet', 'settleBet', 'debit', 'credit'] as const;
export type Route = (typeof routes)[number];

export const CENT: Amount = subunitOf('EUR');

/** One call to the wallet. Amounts are decimal text in major units until it is encoded. */
export interface BetMakersCall extends Edited {
  route: Route;
  label: string;
  /** Whose balance is audited. */
  player: { id: string; currency: string };
  transactionId: string;
  betId: string;
  bonus: boolean;
  amount: string;
  /** The bet that it was made for, if an edit has it name another. */
  ownBetId?: string;
  /** Its bet shares one id between calls, though the config does not say that BetMakers does. */
  sharesIdUnasked?: boolean;
  /** Its ids differ from those of earlier calls only where this has an `x`. */
  idPattern?: string;
  /** A debit of a bonus bet's winnings, whose flag is our assumption. */
  takesBonusWinnings?: boolean;
  /** The digest of a bearer token that has expired, and is presented in place of a live one. */
  expiredTokenDigest?: string;
  /** It only finds out why another call was refused, so its reply is not judged. */
  isTrial?: boolean;
  /** Sent again by hand, and so never retried. */
  resent?: boolean;
  /** It is not one that BetMakers would make, so its bet stays as it is and it is never retried. */
  spoilt?: 'negative' | 'wrong-player';
  placement?: Placement;
  confirmation?: {
    reserved: string;
    betMetadata: Omit<WalletSchemas['BetMetadata'], 'amount' | 'percentage'>;
  };
  transactionType?: WalletSchemas['Debit' | 'Credit']['transactionType'];
}

/** What a reserve carries besides. */
export interface Placement {
  /** Calls are journaled, so the token itself is kept apart. */
  tokenDigest: string;
  /** `own` is the player's real one; `stand-in` is sent for want of that; `given` may be either; `borrowed` is another player's. */
  token: 'own' | 'stand-in' | 'given' | 'invalid' | 'borrowed';
  metadata: WalletSchemas['UserMetadata'];
  omitsToken?: boolean;
  /** What goes on the wire in place of the player's id. */
  unknownUserId?: string;
  badAmount?: 'negative' | 'text';
}

export interface BetMakersReply {
  /** With `unknown`, the wallet may or may not have applied the call. */
  verdict: 'accepted' | 'refused' | 'unknown';
  /** The provider can make nothing of it, or it never came. That has been reported. */
  unusable?: boolean;
  status?: number;
  code?: string;
  message?: string;
}

/** A transaction id is unique only together with its route. */
export function keyOf({ route, transactionId }: BetMakersCall): string {
  return `${route}:${transactionId}`;
}

export function badAmountOf({ placement, spoilt }: BetMakersCall): Placement['badAmount'] {
  return spoilt === 'negative' ? spoilt : placement?.badAmount;
}

/** What the provider makes of a reply, or of having none. */
export function outcomeOf(reply: BetMakersReply | undefined): 'accepted' | 'refused' | 'failed' {
  if (!reply) return 'failed';
  if (reply.verdict !== 'unknown') return reply.verdict;
  // An error in the contract's shape is a refusal under any status.
  return reply.code === undefined ? 'failed' : 'refused';
}

/** Says why BetMakers cannot be played in the currency, if it cannot. */
export function whyNotInCents(currency: string): string | undefined {
  if (scaleOf(currency) === 2) return undefined;
  return `BetMakers counts in cents, which ${currency} does not have. Use a currency with two decimals.`;
}
