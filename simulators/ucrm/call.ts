import { describeForgery, type Edited, type Forgery } from '../../src/core/index.js';
import type { WalletSchemas } from './specs.js';
import type { Shown } from './bonus-status.js';

interface CallBase extends Edited {
  label: string;
  player: { id: string; currency: string };
  /** Send the JSON with line breaks, odd spaces and escapes. */
  oddJson?: boolean;
  /** Where it is forged, it is the Bearer token that is spoilt, and not the signature. */
  forgesToken?: boolean;
}

export interface GrantCall extends CallBase {
  action: 'grant';
  body: WalletSchemas['Grant'];
  /** JSON to send in place of the amount. */
  rawAmount?: string;
  /** The step named no type, so another is tried if this one is not supported. */
  typeIsFree?: boolean;
}

/**
 * How far a scenario's calls tell what its money did. They tell `nothing` once a wallet has been
 * seen to move other sums than it was asked to, and only a `part` if a sportsbook has played too.
 */
export type CallsTell = 'all' | 'part' | 'nothing';

/** What was known of a bonus before a call about it began. */
export interface Known {
  shown?: Shown;
  /** It may have ended unseen. */
  mayHaveEnded: boolean;
  /** Known to a query that a step has made. */
  callsTell?: CallsTell;
  /** In subunits: what it is worth, and the wagering that completes it. */
  worth?: number;
  required?: string;
}

export interface CancelCall extends CallBase {
  action: 'cancel';
  body: WalletSchemas['Cancellation'];
  known: Known;
  /** One of its ids is another bonus's. This is the grant of the bonus that is still open. */
  mismatch?: { grantId: string };
}

export interface StatusCall extends CallBase {
  action: 'status';
  bonusId: string;
  /** Both are absent when the id is made up. */
  grantId?: string;
  known?: Known;
  /** UCRM brings its grant into line with the reply. */
  reconciles?: boolean;
}

export type UcrmCall = GrantCall | CancelCall | StatusCall;

export interface UcrmReply {
  /** `failed` says nothing of what the wallet did. */
  outcome: 'accepted' | 'refused' | 'failed';
  retriable?: boolean;
  httpStatus?: number;
  code?: string;
  granted?: WalletSchemas['Granted'];
  state?: WalletSchemas['BonusState'];
}

export function isDuplicate({ httpStatus, code }: UcrmReply): boolean {
  return httpStatus === 409 && code === 'DUPLICATE_GRANT';
}

export function describeForgeryOf({ forgesToken }: UcrmCall, forgery: Forgery): string {
  return describeForgery(forgery, forgesToken ? 'Bearer token' : 'signature');
}
