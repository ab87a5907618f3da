import { createHash } from 'node:crypto';
import type { Amount, Transaction } from '../../src/core/index.js';
import type { CancelCall, GrantCall, Known, StatusCall } from './call.js';
import { settings } from './settings.js';
import type { WalletSchemas } from './specs.js';
import type { Grant } from './state.js';
import { toSubunits } from './subunits.js';
import { endsByItself, requiredWagering } from './terms.js';

export const USUAL_LIFE_MS = 30 * 86_400_000;

type Template = WalletSchemas['Template'];

export interface Offer {
  type: Template['type'];
  /** What the bonus is worth. */
  amount: Amount;
  multiplier: number;
  basis: Template['wagering']['basis'];
  maxBet?: Amount;
  expiresInMs: number;
  config: Template['config'];
}

/** The same text always gives the same id, in the form that UCRM's own have. */
export function uuidFrom(text: string): string {
  const hex = createHash('sha256').update(text).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

export function grantBody(
  tx: Transaction,
  grantId: string,
  { id, currency }: GrantCall['player'],
  { type, amount, multiplier, basis, maxBet, expiresInMs, config }: Offer,
  grantedBy: WalletSchemas['Grant']['granted_by'],
): WalletSchemas['Grant'] {
  const max_bet_subunit = maxBet === undefined ? undefined : toSubunits(maxBet, currency);
  return {
    grant_id: grantId,
    tenant_id: settings.of(tx.sandbox).tenantId,
    player_external_id: id,
    template: {
      type,
      amount_subunit: toSubunits(amount, currency),
      currency,
      wagering: { multiplier, basis, max_bet_subunit },
      // In real time, as the wallet expires a bonus on its own clock.
      expires_at: new Date(Date.now() + expiresInMs).toISOString(),
      config,
    },
    granted_by: grantedBy,
  };
}

/** The worth and the config of a bonus that matches a deposit. */
export function matchOf(currency: string, deposit: Amount, percent: number, cap?: Amount) {
  const matched = (deposit * BigInt(percent)) / 100n;
  const config = {
    match_percent: percent,
    cap_amount: toSubunits(cap ?? matched, currency),
    deposit_amount: toSubunits(deposit, currency),
    currency,
  };
  return { amount: cap !== undefined && cap < matched ? cap : matched, config };
}

export function statusCall(grant: Grant, bonusId: string): StatusCall {
  const { player, label } = grant.call;
  const about = { grantId: grant.id, known: knownOf(grant) };
  return { action: 'status', label: `the status query for ${label}`, player, bonusId, ...about };
}

export function cancelCall(grant: Grant, bonusId: string, reason: string): CancelCall {
  const { player, label, body } = grant.call;
  return {
    action: 'cancel',
    label: `the cancellation of ${label}`,
    player,
    body: { grant_id: grant.id, tenant_id: body.tenant_id, platform_bonus_id: bonusId, reason },
    known: knownOf(grant),
  };
}

function knownOf({ witness, call: { body } }: Grant): Known {
  const { shown, cancelSent = false } = witness;
  const mayHaveEnded = cancelSent || endsByItself(body.template);
  return {
    shown,
    mayHaveEnded,
    worth: body.template.amount_subunit,
    required: requiredWagering(body.template),
  };
}
