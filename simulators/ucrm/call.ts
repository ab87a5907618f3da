import type { Edited } from '../../src/core/edits/edits.js';
import type { WalletSchemas } from './specs.js';
import type { Shown } from './state.js';

interface CallBase extends Edited {
  label: string;
  player: { id: string; currency: string };
  /** Send the JSON with line breaks, odd spaces and escapes. */
  oddJson?: boolean;
}

export interface GrantCall extends CallBase {
  action: 'grant';
  body: WalletSchemas['Grant'];
  /** JSON to send in place of the amount. */
  rawAmount?: string;
}

/** What was known of a bonus before a call about it began. */
export interface Known {
  shown?: Shown;
  /** It may have ended unseen. */
  mayHaveEnded: boolean;
  /** In subunits: the stakes in its webhooks, and the wagering that completes it. */
  wagered: string;
  required?: string;
}

export interface CancelCall extends CallBase {
  action: 'cancel';
  body: WalletSchemas['Cancellation'];
  known: Known;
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
