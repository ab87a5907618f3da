import type { HttpRequest, HttpResponse } from '../http/exchange.js';
import type { Level, Money } from '../rules/rule.js';

/** The step of a scenario that caused something. */
export interface Origin {
  file: string;
  line: number;
}

export interface Finding {
  rule: string;
  level: Level;
  kind?: string;
  title?: string;
  message: string;
  detail?: string;
  money?: Money;
  source: string;
  advice: string;
}

/** One exchange, or a note on something that was not one. It holds no secret. */
export interface JournalEntry {
  provider: string;
  /** `outbound` goes from the provider to the wallet. */
  direction: 'outbound' | 'inbound' | 'note';
  operation: string;
  label: string;
  playerId?: string;
  /** On the scope's clock. */
  atMs: number;
  /** In real time, with a fraction, so that it orders entries. */
  startedAtMs: number;
  durationMs?: number;
  origin?: Origin;
  /** The tries and copies of one call share it. */
  deliveryId?: string;
  tryNumber?: number;
  /** What the channel needs in order to send the call again. */
  resend?: { channel: string; call: unknown };
  faults?: string[];
  /** Set on the calls by which the runner reads and arranges balances. */
  housekeeping?: boolean;
  request?: HttpRequest;
  response?: HttpResponse;
  /** The call's amount in major units, as it was sent. */
  amount?: string;
  /** The player's, on a call that has an amount. */
  currency?: string;
  /** What ties the call to others: its own id first, then those of its parents and its round. */
  ids?: string[];
  /** What the wallet's reply means, whatever its form. `failed` says nothing. */
  outcome?: 'accepted' | 'refused' | 'failed';
  code?: string;
  /** The wallet's own words for a refusal or an error. */
  errorText?: string;
  /** The id of the rule that says what the call may do with the money. */
  about?: string;
  /** Other calls for the player were under way. */
  overlapped?: boolean;
  /** Why there is no response, or only part of one. */
  failure?: string;
  /** What the wallet held afterwards, where that was read. */
  balances?: { cash: string; bonus: string };
  /** The ids of the rules that were applied. */
  checked: string[];
  findings: Finding[];
}
